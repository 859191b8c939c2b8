package argand.launch;

import argand.internal.files.SafeFile;
import argand.launch.install.Arguments;
import argand.launch.install.Doctor;
import argand.launch.install.Home;
import argand.launch.install.Jdk;
import argand.launch.install.Kernelspec;
import argand.launch.install.Lab;
import argand.launch.install.LabSettings;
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
import java.nio.file.Path;
import java.util.List;

/** Reads a command's words, and has the right part do it. */
public final class Commands {
    private static final String USAGE = """
            Usage: java -jar argand-all.jar COMMAND

              lab [FOLDER] [-- OPTIONS]        open the lessons in JupyterLab, passing it OPTIONS
              setup [FOLDER]                   do all that lab needs a network for, and stop
              lessons [FOLDER]                 only unpack the lessons, for a Jupyter of your own
              prepare FOLDER                   put this jar and its packages where a room with no internet can use them
              install [--user | --prefix DIR]  add the kernel to a Jupyter that you already have
              handout MINE OUT                 make your folder of notebooks into a course for pupils, in OUT
              site [FOLDER]                    build a static web site of the lessons in FOLDER/site
              paper [FOLDER]                   make worksheets, a test and their keys to print, in FOLDER/paper
              doctor [FOLDER]                  check this machine, and say how to mend it
              progress CLASS [--csv FILE]      say who is stuck, from one sub-folder of notebooks for each learner,
                             [--page FILE]     and write a page about it: progress.html unless you name another
                             [--homework FILE] your own notebook, or a folder of them, as you handed it out
                             [--comments DIR]  first deliver the comments that you saved from learners' pages
              assignment NOTEBOOK COURSE       make a notebook into an assignment in the nbgrader course folder COURSE

            FOLDER holds the lessons. It is "notebooks" unless you name another; for a bundle, "Argand" in your home folder.
            lab, setup and install also take:
              --kernel ijava|jjava             the kernel to run on; IJava unless you say
              --heap SIZE                      each kernel's most memory, such as 400m or 2g
              --threads N                      each kernel's threads for rendering
            lab, setup, lessons and handout also take:
              --no-solutions, --solutions      leave the solutions out of this folder's lessons from now on, or put them back
            lab, setup and lessons also take:
              --course OUT, --no-course        follow a teacher's course from now on, or Argand's own again
              --originals                      for an author or a teacher: notebooks to edit, which no start changes
            site, paper and progress also take --course OUT. A folder named "course" beside the jar needs no flag.
            """;

    private Commands() {}

    /** Returns the exit status: 0 for success, 1 for a failure, 2 for a command that was not understood. */
    public static int run(List<String> words, Platform platform, PrintStream out, PrintStream err) {
        if (words.isEmpty() || List.of("help", "--help", "-h").contains(words.get(0)) || words.indexOf("--help") == 1) {
            out.print(USAGE);
            return 0;
        }
        Arguments arguments;
        try {
            arguments = Arguments.parse(words);
        } catch (LaunchException e) {
            err.println(e.getMessage() + "\n\n" + USAGE);
            return 2;
        }
        try {
            return dispatch(arguments, platform, out);
        } catch (LaunchException | UncheckedIOException e) {
            err.println(e.getMessage());
        } catch (IOException e) {
            String file = e instanceof FileSystemException failed ? " at " + failed.getFile() : "";
            err.println("Argand could not go on" + file + ": " + SafeFile.reason(e) + ".");
        }
        return 1;
    }

    private static int dispatch(Arguments arguments, Platform platform, PrintStream out) throws IOException {
        if (arguments.command().equals("doctor")) {
            return new Doctor(platform, arguments.folder()).report(out) ? 0 : 1;
        }
        if (arguments.command().equals("site")) {
            out.println("The site is ready: " + new Site(platform, arguments).build(out));
            return 0;
        }
        if (arguments.command().equals("paper")) {
            out.println("The sheets are ready to print: " + Paper.build(platform, arguments, out));
            return 0;
        }
        if (arguments.command().equals("lessons")) {
            Lessons lessons = Lessons.of(arguments);
            lessons.handOut(arguments, out);
            out.println("The lessons are ready in " + lessons.folder());
            return 0;
        }
        if (arguments.command().equals("handout")) {
            new Handout(arguments.paths().get(0), arguments.folder(), out).make(arguments.wantsSolutions());
            return 0;
        }
        if (arguments.command().equals("progress")) {
            ProgressCommand.run(arguments, out);
            return 0;
        }
        if (arguments.command().equals("assignment")) {
            Assignment.make(arguments.paths().get(0), arguments.folder(), out);
            return 0;
        }
        if (arguments.command().equals("prepare")) {
            Wheels.prepare(new Home(platform, platform.argandHome()), arguments.folder(), out);
            return 0;
        }
        Jdk.require();
        if (arguments.command().equals("install")) {
            Path data = arguments.prefix().map(Kernelspec::dataFolderUnder).orElseGet(platform::userJupyterData);
            out.println("Installed the kernel \"argand\" in " + new Kernelspec(platform, arguments).install(data, out));
            arguments
                    .prefix()
                    .ifPresentOrElse(prefix -> LabSettings.installUnder(data), () -> LabSettings.installFor(platform));
            return 0;
        }
        Lab lab = new Lab(platform, arguments, out);
        lab.setUp();
        return arguments.command().equals("lab") ? lab.open() : 0;
    }
}
