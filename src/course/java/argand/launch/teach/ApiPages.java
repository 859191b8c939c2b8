package argand.launch.teach;

import argand.internal.files.SafeFile;
import argand.internal.javadoc.Help;
import argand.launch.install.Jdk;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The Javadoc as pages of the site, from the sources in the jar. The javadoc tool's own pages would have neither the site's search nor its
 * contrast and landmarks, and they change with each JDK.
 */
record ApiPages(Elements elements) {
    private static final String INDEX =
            "# The library's Javadoc\n\nEvery class that the lessons import.\n\n```{toctree}\n:maxdepth: 1\n\n";

    static void write(Path jar, Path folder) throws IOException {
        Jdk.require();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(zip.getPath("argand/sources"));
                StandardJavaFileManager manager =
                        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            List<Path> sources =
                    files.filter(file -> file.toString().endsWith(".java")).toList();
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    manager,
                    ignored -> {},
                    List.of("-proc:none", "-cp", jar.toString()),
                    null,
                    manager.getJavaFileObjects(sources.toArray(Path[]::new)));
            ApiPages pages = new ApiPages(task.getElements());
            StringBuilder index = new StringBuilder(INDEX);
            List<TypeElement> types = ElementFilter.typesIn(task.analyze()).stream()
                    .filter(type -> isShown(type)
                            && !type.getNestingKind().isNested()
                            && !type.getSimpleName().contentEquals("Session"))
                    .sorted(Comparator.comparing(TypeElement::toString))
                    .toList();
            for (TypeElement type : types) {
                index.append(type.getSimpleName()).append('\n');
                SafeFile.write(
                        folder.resolve(type.getSimpleName() + ".md"),
                        "# " + type.getSimpleName() + "\n\n" + pages.entry("import " + type + ";", type)
                                + pages.members(type, ""));
            }
            SafeFile.write(folder.resolve("index.md"), index + "```\n");
        }
    }

    private static boolean isShown(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC);
    }

    private String members(TypeElement type, String prefix) {
        return type.getEnclosedElements().stream()
                .filter(member -> isShown(member) && elements.getDocComment(member) != null)
                .map(member -> "## " + prefix + nameOf(member) + "\n\n" + entry(signature(member), member)
                        + (member instanceof TypeElement inner ? members(inner, inner.getSimpleName() + ".") : ""))
                .collect(Collectors.joining());
    }

    private static String nameOf(Element member) {
        return member.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + Objects.requireNonNull(member.getEnclosingElement()).getSimpleName()
                : member.getSimpleName().toString();
    }

    private static String signature(Element member) {
        String text = member instanceof ExecutableElement method
                ? (method.getKind() == ElementKind.CONSTRUCTOR ? "" : method.getReturnType() + " ")
                        + nameOf(method)
                        + method.getParameters().stream()
                                .map(parameter -> parameter.asType() + " " + parameter)
                                .collect(Collectors.joining(", ", "(", ")"))
                : (member instanceof TypeElement
                                ? member.getKind().name().toLowerCase(Locale.ROOT)
                                : member.asType().toString())
                        + " " + member.getSimpleName();
        return (member.getModifiers().contains(Modifier.STATIC) ? "static " : "")
                + text.replaceAll("@[\\w.]+ |\\b[a-z]+\\.(?=\\w|@)", "");
    }

    /** One block of HTML, with no blank line, since that would end it for Markdown. */
    private String entry(String signature, Element element) {
        return Help.of(signature, elements.getDocComment(element)).html().replace("\n", "&#10;") + "\n\n";
    }
}
