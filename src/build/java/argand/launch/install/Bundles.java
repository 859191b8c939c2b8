package argand.launch.install;

import argand.course.Course;
import argand.course.Run;
import argand.course.Tools;
import argand.internal.files.FileTrees;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** mvn -Pbundle: packs a JDK, Python, the locked packages and the jar for each system. It runs on Linux, with micromamba or conda. */
public final class Bundles {
    static final Path FOLDER = Path.of("target", "bundles").toAbsolutePath();

    private static final Path RECIPE = Path.of("src/build/bundle").toAbsolutePath();
    private static final String PYTHON = "3.11";

    /** What is only for building other software, and the type stubs whose long paths Windows cannot unpack. */
    private static final String UNUSED =
            "conda-meta|include|libs|Tools|Scripts|sbin|var|man|share/(?!jupyter|X11|terminfo|licenses)[^/]+|bin/(?!python3\\.11$).+"
                    + "|Library/(include|share)|(Library/)?lib/(jvm/(jmods|man|include|lib/src\\.zip|.*/classes_nocoops\\.jsa)|cmake|pkgconfig|libpython3.*)|.*\\.(a|lib|pdb|js\\.map)|.*/__pycache__"
                    + "|(Lib|lib/python3\\.11)/(test|idlelib|tkinter|turtledemo|lib2to3|config-.*|site-packages/(bin|pip|pip-[^/]+|jedi/third_party|jupyterlab/(tests|galata)))";

    enum Target {
        LINUX("linux-x64", "linux-64", "x86_64-manylinux_2_28", "lib/python" + PYTHON, "argand", ".tar.gz"),
        WINDOWS("windows-x64", "win-64", "x86_64-pc-windows-msvc", "Lib", "Argand.cmd", ".zip");

        final String system;
        final String conda;
        final String wheels;
        final String library;
        final String starter;
        final String ending;

        Target(String system, String conda, String wheels, String library, String starter, String ending) {
            this.system = system;
            this.conda = conda;
            this.wheels = wheels;
            this.library = library;
            this.starter = starter;
            this.ending = ending;
        }

        String folderName() {
            return "Argand-" + system;
        }

        Path packagesIn(Path bundle) {
            return bundle.resolve("runtime").resolve(library).resolve("site-packages");
        }
    }

    private Bundles() {}

    public static void main(String[] args) throws IOException {
        for (Target target : Target.values()) {
            Path archive = build(target);
            System.out.println(archive + ": " + Files.size(archive) / 1_000_000 + " MB");
        }
    }

    static Path build(Target target) throws IOException {
        Path bundle = FOLDER.resolve(target.folderName());
        Path runtime = bundle.resolve("runtime");
        FileTrees.delete(bundle);
        Files.createDirectories(bundle);
        createWithConda(target, runtime);
        install(
                target,
                bundle,
                "-r",
                Path.of("src/course/resources/argand/launch/lab.lock")
                        .toAbsolutePath()
                        .toString());
        // Wheels have JupyterLab's own files in these two, which belong beside Python.
        for (String data : List.of("share", "etc")) {
            Files.move(
                    target.packagesIn(bundle).resolve(data).resolve("jupyter"),
                    Files.createDirectories(runtime.resolve(data)).resolve("jupyter"));
            FileTrees.delete(target.packagesIn(bundle).resolve(data));
        }
        if (target == Target.WINDOWS) {
            // Conda adds pip unasked, and puts it where Linux would have it.
            FileTrees.delete(runtime.resolve("lib"));
        }
        gatherLicences(target, bundle);
        for (Path path : under(runtime)) {
            if (runtime.relativize(path).toString().matches(UNUSED)) {
                FileTrees.delete(path);
            }
        }
        replaceLinks(runtime);
        for (Path file :
                List.of(Course.JAR, Path.of("LICENSE"), RECIPE.resolve("README.txt"), RECIPE.resolve(target.starter))) {
            Files.copy(file, bundle.resolve(file.getFileName().toString()), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Path archive = FOLDER.resolve(target.folderName() + target.ending);
        Files.deleteIfExists(archive);
        List<String> packer = target == Target.LINUX
                ? List.of("tar", "--owner=0", "--group=0", "--hard-dereference", "-czf")
                : List.of(Course.JAVA.replaceFirst("java$", "jar"), "--create", "--no-manifest", "--file");
        Run.of(new ProcessBuilder(Stream.concat(packer.stream(), Stream.of(archive.toString(), target.folderName()))
                                .toList())
                        .directory(FOLDER.toFile()))
                .orFail();
        FileTrees.delete(bundle);
        return archive;
    }

    private static void createWithConda(Target target, Path runtime) throws IOException {
        String conda = Stream.of("micromamba", "conda")
                .filter(name ->
                        ProgramRun.run(new ProcessBuilder(name, "--version")).succeeded())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("A bundle needs micromamba or conda on PATH."));
        Run.of(
                        conda,
                        "create",
                        "--yes",
                        "--quiet",
                        "--no-deps",
                        "--override-channels",
                        "--channel",
                        "conda-forge",
                        "--platform",
                        target.conda,
                        "--prefix",
                        runtime.toString(),
                        "--file",
                        RECIPE.resolve(target.system + ".lock").toString())
                .orFail();
    }

    /** pip would choose packages for the system that it runs on, and uv can be told of another. */
    static void install(Target target, Path bundle, String... wanted) throws IOException {
        String python = SystemPython.find(Platform.current())
                .run("-c", "import sys; print(sys.executable)")
                .output();
        List<String> words = new ArrayList<>(List.of(
                "pip",
                "install",
                "--quiet",
                "--no-deps",
                "--link-mode=copy",
                "--no-python-downloads",
                "--python",
                python,
                "--python-platform",
                target.wheels,
                "--python-version",
                PYTHON,
                "--target",
                target.packagesIn(bundle).toString()));
        words.addAll(List.of(wanted));
        Run.of(Tools.commandMadeWith(python, "uv", words.toArray(String[]::new)))
                .orFail();
    }

    private static void gatherLicences(Target target, Path bundle) throws IOException {
        Path licences = Files.createDirectory(bundle.resolve("licences"));
        List<String> lines = new ArrayList<>();
        for (Path record : under(bundle.resolve("runtime/conda-meta"))) {
            if (record.toString().endsWith(".json")
                    && !record.getFileName().toString().startsWith("pip-")) {
                JsonObject about =
                        JsonParser.parseString(Files.readString(record)).getAsJsonObject();
                String name = about.get("name").getAsString();
                lines.add(name + " " + about.get("version").getAsString() + ", from conda-forge: "
                        + about.get("license").getAsString());
                Path info = Path.of(about.get("extracted_package_dir").getAsString(), "info");
                copyTree(info.resolve("licenses"), licences.resolve(name));
                copyTree(
                        info.resolve("recipe"),
                        Files.createDirectories(licences.resolve("recipes")).resolve(name));
            }
        }
        Files.copy(RECIPE.resolve("SOURCES-" + target.system + ".txt"), licences.resolve("SOURCES.txt"));
        try (FileSystem jar = FileSystems.newFileSystem(Course.JAR)) {
            Files.copy(jar.getPath("META-INF/NOTICES.txt"), licences.resolve("argand-all.txt"));
            Files.copy(jar.getPath("META-INF/licenses/gpl_v3/license.txt"), licences.resolve("GPL-3.txt"));
        }
        under(target.packagesIn(bundle)).stream()
                .filter(path -> target.packagesIn(bundle).equals(path.getParent())
                        && path.toString().endsWith(".dist-info")
                        && !path.getFileName().toString().startsWith("pip-"))
                .forEach(path -> lines.add(path.getFileName().toString().replace(".dist-info", "") + ", from PyPI: see "
                        + bundle.relativize(path)));
        Files.write(licences.resolve("packages.txt"), lines);
    }

    private static void copyTree(Path from, Path to) throws IOException {
        for (Path path : Files.isDirectory(from) ? under(from) : List.<Path>of()) {
            Files.copy(path, to.resolve(from.relativize(path)));
        }
    }

    /** A USB stick or a shared drive may not hold links. A library is needed only under the name that has one number, such as libz.so.1. */
    private static void replaceLinks(Path runtime) throws IOException {
        List<Path> replaced = new ArrayList<>();
        for (Path link : under(runtime).stream().filter(Files::isSymbolicLink).toList()) {
            Path real = Files.isRegularFile(link) ? link.toRealPath() : link;
            Files.delete(link);
            if (!real.equals(link) && !link.toString().endsWith(".so")) {
                Files.copy(real, link, StandardCopyOption.COPY_ATTRIBUTES);
                replaced.addAll(link.toString().matches(".*\\.so\\.\\d+") ? List.of(real) : List.of());
            }
        }
        for (Path file : replaced) {
            Files.deleteIfExists(file);
        }
    }

    private static List<Path> under(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted().toList();
        }
    }
}
