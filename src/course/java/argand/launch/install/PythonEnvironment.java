package argand.launch.install;

import argand.internal.files.FileTrees;
import argand.internal.files.SafeFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;

/** A virtual environment of Argand's own, holding a locked set of packages. */
public record PythonEnvironment(JupyterHome home, Path folder, Packages packages) {
    private static final String HAS_PACKAGES =
            "import sys, importlib.metadata as m; [m.version(pin.split('==')[0]) for pin in sys.argv[1].split()]";

    /** All that venv and pip make. Anything else in the folder is somebody's, and stays. */
    private static final List<String> MADE = List.of(
            "argand-installed.txt",
            "argand.lock",
            "pyvenv.cfg",
            "bin",
            "Scripts",
            "lib",
            "Lib",
            "lib64",
            "include",
            "Include",
            "share",
            "etc");

    public Path python() {
        return home.platform().pythonIn(folder);
    }

    /** Whether an install ran to its end, with today's lock, and still works. It needs no network. */
    boolean isReady() throws IOException {
        return Files.exists(installedLock())
                && Files.readString(installedLock()).equals(packages.lock())
                && works();
    }

    /** Whether an install ran to its end, with any lock, and its Python is still there. */
    boolean works() throws IOException {
        return Files.exists(receipt())
                && run("-c", HAS_PACKAGES, Files.readString(receipt())).succeeded();
    }

    public void requireOwn() throws IOException {
        OwnFolder.requireFree(folder, JupyterHome.CURE);
    }

    public void ensure(PrintStream out) throws IOException {
        if (isReady()) {
            return;
        }
        OwnFolder.claim(folder, JupyterHome.CURE);
        boolean upgrade = works();
        try {
            install(upgrade, out);
        } catch (LaunchException e) {
            if (!upgrade || !works()) {
                throw e;
            }
            out.println(packages.name() + " could not be updated, so the one that is here will be used.");
        }
    }

    private void install(boolean upgrade, PrintStream out) throws IOException {
        SystemPython python =
                upgrade ? SystemPython.of(List.of(python().toString())) : SystemPython.find(home.platform());
        out.println((upgrade ? "Updating " : "Installing ") + packages.name() + " in " + folder
                + ". This takes a minute or two, once.");
        Path log = home.newLog("install");
        if (!upgrade) {
            clear();
        }
        Pip pip = upgrade ? new Pip(python, log) : Pip.inNew(folder, python, home.platform(), log);
        String trouble = packages.name() + " could not be installed.";
        Optional<Path> wheels = Wheels.besideThisJar();
        if (wheels.isEmpty()
                || installLock(pip, "--no-index", "--find-links", wheels.get().toString())
                        .isPresent()) {
            if (wheels.isPresent()) {
                trouble += " " + wheels.get() + " does not have it for Python 3." + python.minor()
                        + " on this kind of computer; run prepare on one like it. The internet was tried next.";
            }
            Optional<Pip.Failure> failure = installLock(pip);
            if (python.minor() > SystemPython.NEWEST
                    && failure.filter(first -> first.cause() == InstallFailure.NO_WHEEL)
                            .isPresent()) {
                out.println(
                        "Python 3." + python.minor() + " is newer than Argand, so the newest packages will be tried.");
                trouble += " Python 3." + python.minor() + " is too new for it.";
                failure = pip.run(String.join("\n", packages.wanted()), "install", "--no-user", "--no-compile");
            }
            if (failure.isPresent()) {
                if (!upgrade && failure.get().cause() == InstallFailure.FULL_DISK) {
                    // This gives the space back, and makes room for the log.
                    clear();
                    Pip.record(log, "pip install", failure.get().output());
                }
                throw failure.get().explained(trouble, log);
            }
        }
        // Written last, so that an install that was cut off starts afresh.
        SafeFile.write(installedLock(), packages.lock());
        SafeFile.write(receipt(), String.join("\n", packages.wanted()));
    }

    private void clear() throws IOException {
        for (String name : MADE) {
            FileTrees.delete(folder.resolve(name));
        }
    }

    private Optional<Pip.Failure> installLock(Pip pip, String... source) throws IOException {
        // Compiling every module in advance would double the files, and most are never used.
        String[] install = {"install", "--no-user", "--no-deps", "--no-compile", "--no-warn-script-location"};
        return pip.run(packages.lock(), ArrayUtils.addAll(install, source));
    }

    public ProgramRun run(String... arguments) {
        return new SystemPython(python(), 0).run(arguments);
    }

    private Path receipt() {
        return folder.resolve("argand-installed.txt");
    }

    private Path installedLock() {
        return folder.resolve("argand.lock");
    }
}
