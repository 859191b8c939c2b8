package argand.launch.install;

import argand.internal.image.Lettering;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks what the course needs, and names each fault with its cure. It changes nothing. */
public record Doctor(Platform platform, Path folder) {
    /** Says what it found, or throws a {@link LaunchException} with the cure. */
    private interface Check {
        String run() throws IOException;
    }

    public boolean report(PrintStream out) {
        Map<String, Check> checks = new LinkedHashMap<>();
        checks.put("Java", this::java);
        checks.put("Python", this::python);
        checks.put("Drawing", this::drawing);
        checks.put("Folder", this::writableFolder);
        checks.put("JupyterLab", this::jupyterLab);
        checks.put("Your own Jupyter", this::installedKernel);
        int faults = 0;
        for (Map.Entry<String, Check> check : checks.entrySet()) {
            try {
                out.println("ok     " + check.getKey() + ": " + check.getValue().run());
            } catch (LaunchException | IOException e) {
                out.println("FAULT  " + check.getKey() + ": " + e.getMessage());
                faults++;
            }
        }
        out.println(faults == 0 ? "All is well." : faults + (faults == 1 ? " fault" : " faults") + " to fix.");
        return faults == 0;
    }

    private String java() {
        Jdk.require();
        return "JDK " + Runtime.version().feature() + " in " + platform.javaHome()
                + (Jdk.hasVectors() ? "" : ", without the Vector API, so pictures take longer");
    }

    private String python() {
        SystemPython python = SystemPython.find(platform);
        python.requireVenv();
        return String.join(" ", python.command()) + " is Python 3." + python.minor()
                + (python.minor() > SystemPython.NEWEST ? ", which is newer than Argand, and may not work" : "");
    }

    private String drawing() {
        System.setProperty("java.awt.headless", "true");
        try {
            return Lettering.width("Argand", 12) > 0 ? "labels can be drawn" : "labels will be blank";
        } catch (LinkageError | RuntimeException e) {
            throw new LaunchException("Java cannot draw text. Install its font libraries"
                    + " (on Debian or Ubuntu: apt install libfreetype6 libharfbuzz0b fontconfig).");
        }
    }

    private String writableFolder() {
        Path nearest = folder;
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest) || !canWriteIn(nearest)) {
            throw new LaunchException(nearest + " is not a folder that you can write to. Name another: lab FOLDER.");
        }
        return folder + " can hold the lessons";
    }

    /** It tries, since {@code Files.isWritable} can be false on a Samba drive that takes files. */
    private static boolean canWriteIn(Path folder) {
        try {
            Files.delete(Files.createTempFile(folder, ".argand-", ".tmp"));
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    private String jupyterLab() throws IOException {
        Optional<Bundle> bundle = Bundle.besideThisJar();
        if (bundle.isPresent()) {
            ProgramRun asked = new SystemPython(bundle.get().python(), 0).run("-c", "import jupyterlab.labapp");
            if (!asked.succeeded()) {
                throw new LaunchException("The copy in " + bundle.get().runtime()
                        + " does not start. Unpack the download again. It said:\n" + asked.lastLines());
            }
            return "ready in " + bundle.get().runtime();
        }
        JupyterHome home = JupyterHome.of(platform);
        PythonEnvironment environment = home.lab();
        environment.requireOwn();
        if (!Files.exists(environment.folder())) {
            return "not installed yet; lab will put it in " + home.root() + ", and needs a network once";
        }
        if (!environment.works()) {
            throw new LaunchException("The copy in " + home.root()
                    + " is unfinished. Run lab, which installs it afresh, or says why it cannot.");
        }
        return "ready in " + home.root()
                + (environment.isReady() ? "" : "; lab will update it when there is a network");
    }

    private String installedKernel() throws IOException {
        Path spec = Kernelspec.folderIn(platform.userJupyterData());
        if (!Files.exists(spec)) {
            return "has no Argand kernel, and lab needs none";
        }
        Path java;
        try {
            JsonObject json = new Gson().fromJson(Files.readString(spec.resolve("kernel.json")), JsonObject.class);
            java = Path.of(json.getAsJsonArray("argv").get(0).getAsString());
        } catch (RuntimeException | IOException e) {
            throw new LaunchException("kernel.json in " + spec + " cannot be read. Run install again.");
        }
        for (Path needed : List.of(java, spec.resolve(Kernelspec.JAR))) {
            if (!Files.exists(needed)) {
                throw new LaunchException("The kernel needs " + needed + ", which is gone. Run install again.");
            }
        }
        return "has the kernel in " + spec;
    }
}
