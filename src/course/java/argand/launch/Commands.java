package argand.launch;

import argand.internal.files.SafeFile;
import argand.launch.install.Arguments;
import argand.launch.install.Doctor;
import argand.launch.install.Jdk;
import argand.launch.install.JupyterHome;
import argand.launch.install.Kernelspec;
import argand.launch.install.Lab;
import argand.launch.install.LaunchException;
import argand.launch.install.Lessons;
import argand.launch.install.Platform;
import argand.launch.install.Wheels;
import argand.launch.teach.Assignment;
import argand.launch.teach.Handout;
import argand.launch.teach.Paper;
import argand.launch.teach.ProgressCommand;
import argand.launch.teach.Site;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import picocli.CommandLine.ParameterException;

/** Reads a command's words, and has the right part do it. */
public final class Commands {
    private Commands() {}

    /** Returns the exit status: 0 for success, 1 for a failure, 2 for a command that was not understood. */
    public static int run(List<String> words, Platform platform, PrintStream out, PrintStream err) {
        try {
            Arguments arguments = Arguments.parse(words.equals(List.of("help")) ? List.of() : words);
            if (arguments.parsed().isUsageHelpRequested()
                    || arguments.parsed().commandSpec().parent() == null) {
                arguments.parsed().commandSpec().commandLine().usage(out);
                return 0;
            }
            return dispatch(arguments, platform, out);
        } catch (ParameterException e) {
            err.println(e.getMessage() + "\n");
            e.getCommandLine().usage(err);
            return 2;
        } catch (LaunchException | UncheckedIOException e) {
            err.println(e.getMessage());
        } catch (IOException e) {
            String file = e instanceof FileSystemException failed ? " at " + failed.getFile() : "";
            err.println("Argand could not go on" + file + ": " + SafeFile.reason(e) + ".");
        }
        return 1;
    }

    private static int dispatch(Arguments arguments, Platform platform, PrintStream out) throws IOException {
        switch (arguments.command()) {
            case "doctor" -> {
                return new Doctor(platform, arguments.folder()).report(out) ? 0 : 1;
            }
            case "site" -> out.println("The site is ready: " + new Site(platform, arguments).build(out));
            case "paper" -> out.println("The sheets are ready to print: " + Paper.build(platform, arguments, out));
            case "lessons" -> {
                Lessons lessons = Lessons.of(arguments);
                lessons.handOut(arguments, out);
                out.println("The lessons are ready in " + lessons.folder());
            }
            case "handout" ->
                new Handout(arguments.firstPath(), arguments.folder(), out).make(arguments.wantsSolutions());
            case "progress" -> ProgressCommand.run(arguments, out);
            case "assignment" -> Assignment.make(arguments.firstPath(), arguments.folder(), out);
            case "prepare" -> Wheels.prepare(new JupyterHome(platform, platform.argandHome()), arguments.folder(), out);
            case "install" -> {
                Jdk.require();
                new Kernelspec(platform, arguments).addToOwnJupyter(out);
            }
            default -> {
                Jdk.require();
                Lab lab = new Lab(platform, arguments, out);
                lab.setUp();
                return arguments.command().equals("lab") ? lab.open() : 0;
            }
        }
        return 0;
    }
}
