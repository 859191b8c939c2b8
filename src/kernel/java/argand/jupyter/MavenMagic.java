package argand.jupyter;

import argand.shell.CellFailure;
import argand.shell.Private;
import argand.tutor.advice.Report;
import io.github.spencerpark.ijava.JavaKernel;
import io.github.spencerpark.jupyter.kernel.magic.registry.LineMagicFunction;
import io.github.spencerpark.jupyter.kernel.magic.registry.MagicsArgs;
import java.io.IOException;
import java.text.ParseException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.ivy.Ivy;
import org.apache.ivy.core.module.descriptor.DefaultModuleDescriptor;
import org.apache.ivy.core.module.id.ModuleRevisionId;
import org.apache.ivy.core.report.ResolveReport;
import org.apache.ivy.core.resolve.ResolveOptions;
import org.apache.ivy.plugins.resolver.ChainResolver;
import org.jspecify.annotations.Nullable;

/** {@code %maven}. IJava's own passes over, in silence, any jar whose packaging has another name, such as {@code bundle}. */
final class MavenMagic implements LineMagicFunction<@Nullable Void> {
    private static final String FORM =
            "`%maven` needs the full name of a library, as in `%maven group:artifact:version`.";

    private final JavaKernel kernel;

    private MavenMagic(JavaKernel kernel) {
        this.kernel = kernel;
    }

    static void replaceIn(JavaKernel kernel) {
        for (String name : List.of("maven", "addMavenDependency", "addMavenDependencies")) {
            kernel.getMagics().registerLineMagic(name, new MavenMagic(kernel));
        }
    }

    @Override
    public @Nullable Void execute(List<String> words) throws CellFailure, IOException, ParseException {
        Map<String, List<String>> given = MagicsArgs.builder()
                .varargs("libraries")
                .keyword("from")
                .flag("verbose", 'v')
                .onlyKnownKeywords()
                .onlyKnownFlags()
                .build()
                .parse(words);
        List<String> libraries = given.getOrDefault("libraries", List.of());
        if (libraries.isEmpty()) {
            throw new CellFailure(Report.of(FORM));
        }
        List<String> from = given.getOrDefault("from", List.of());
        int verbosity = given.getOrDefault("verbose", List.of()).size();
        for (String library : libraries) {
            add(library, resolve(library, from, verbosity));
        }
        return null;
    }

    private void add(String library, ResolveReport report) throws CellFailure {
        String nothing = "`%maven` has added nothing for `" + library + "`";
        if (report.hasError()) {
            throw new CellFailure(Report.of(
                            nothing + ": it could not fetch that library, or one that it needs.",
                            "Check the name and the version, and that this computer is online.")
                    .quoting("The search says", String.join("\n", report.getAllProblemMessages())));
        }
        List<String> jars = Stream.of(report.getAllArtifactsReports())
                .filter(download -> download.getExt().equalsIgnoreCase("jar"))
                .map(download -> download.getLocalFile().getAbsolutePath())
                .toList();
        if (jars.isEmpty()) {
            throw new CellFailure(Report.of(
                    nothing + ": it was found, but it has no jar.",
                    "Look in the library's instructions for the name of the part that has its classes."));
        }
        jars.forEach(kernel::addToClasspath);
    }

    private ResolveReport resolve(String library, List<String> from, int verbosity)
            throws CellFailure, IOException, ParseException {
        ModuleRevisionId id = (ModuleRevisionId) askIJava("parseCanonicalArtifactName", library);
        ChainResolver repositories =
                (ChainResolver) askIJava("searchAllReposResolver", from.isEmpty() ? null : new LinkedHashSet<>(from));
        repositories.setCheckmodified(true);
        Ivy ivy = (Ivy) askIJava("createDefaultIvyInstance", verbosity);
        ivy.getSettings().addResolver(repositories);
        ivy.getSettings().setDefaultResolver(repositories.getName());
        return ivy.resolve(
                DefaultModuleDescriptor.newCallerInstance(
                        id, new String[] {"master", "runtime"}, true, !from.isEmpty()),
                new ResolveOptions());
    }

    /** Its private methods know how a library is named, and the repositories that {@code %mavenRepo} has added. */
    private Object askIJava(String name, @Nullable Object argument) throws CellFailure {
        try {
            return Private.call(kernel.getMavenResolver(), name, argument);
        } catch (RuntimeException e) {
            throw new CellFailure(Report.of(FORM).quoting("Java says", String.valueOf(e.getMessage())));
        }
    }
}
