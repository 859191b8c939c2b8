package argand.launch.teach;

import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt;
import argand.internal.progress.Renumbering;
import argand.launch.install.CleanCopy;
import argand.launch.install.CourseFiles;
import argand.launch.install.LaunchException;
import argand.launch.install.Lessons;
import argand.launch.install.WrittenFiles;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The command {@code handout}: a teacher's folder of notebooks becomes a course, which pupils' folders can follow. */
public record Handout(Path mine, Path target, PrintStream out) {
    /** With no choice of solutions, the target keeps the one that it had. */
    public void make(Optional<Boolean> wantsSolutions) throws IOException {
        CourseFiles course = CourseFiles.in(mine);
        if (Files.exists(target) && Files.isSameFile(mine, target)) {
            throw new LaunchException("The course cannot replace your own notebooks. Name another folder for it.");
        }
        Lessons handedOut = new Lessons(target);
        boolean withSolutions = wantsSolutions.orElse(handedOut.hasSolutions());
        Map<String, byte[]> files = course.namedFiles();
        files.keySet().forEach(name -> out.println("Added " + name + ", which a notebook names."));
        files.putAll(prepared(course, withSolutions));
        write(files);
        handedOut.setHasSolutions(withSolutions);
        handedOut.markAsOriginals();
        Lessons own = new Lessons(mine);
        if (own.isStarted() && !own.holdsOriginals()) {
            own.markAsOriginals();
            out.println(mine + " holds a course now, so a start there will not bring our lessons back.");
        }
        out.println("The course is ready in " + target + ", " + (withSolutions ? "with" : "without") + " solutions: "
                + String.join(", ", Lists.transform(course.notebooks(), NotebookJson::name)) + ".");
        out.println("Pupils start it with: lab --course \"" + target + "\"");
    }

    private Map<String, byte[]> prepared(CourseFiles course, boolean withSolutions) {
        CourseFiles lessons = CourseFiles.ours();
        OurCells ours = new OurCells(lessons);
        List<SavedCell> known = new ArrayList<>();
        for (Path file : NotebookFiles.in(target)) {
            NotebookJson.readIfWhole(file).ifPresent(earlier -> known.addAll(earlier.cells()));
        }
        known.addAll(lessons.cells());
        Map<String, byte[]> files = new HashMap<>();
        Map<String, String> problems = new HashMap<>();
        for (NotebookJson notebook : course.notebooks()) {
            notebook.cells().forEach(Renumbering::apply);
            new Starters(known, out).restore(notebook);
            if (!withSolutions) {
                ours.dropSolutions(notebook, out);
            }
            new CourseLinks(course, lessons, out).mend(notebook);
            for (String problem : Attempt.problemsIn(notebook.code())) {
                if (!withSolutions) {
                    out.println("Pupils can read the solution of your problem " + problem + " in " + notebook.name()
                            + ", in the cell that makes it.");
                }
                String other = problems.putIfAbsent(problem, notebook.name());
                if (other != null) {
                    out.println("The problems named " + problem + " in " + other + " and " + notebook.name()
                            + " will count as one. Rename one.");
                }
            }
            files.put(notebook.name(), CleanCopy.of(notebook, withSolutions).bytes());
        }
        return files;
    }

    /** Every notebook in the target is part of the course, so one that this did not put there stops it before anything is changed. */
    private void write(Map<String, byte[]> files) throws IOException {
        try (WrittenFiles written = WrittenFiles.in(target)) {
            List<String> present = new ArrayList<>(files.keySet());
            NotebookFiles.in(target).forEach(file -> present.add(String.valueOf(file.getFileName())));
            for (String name : present) {
                if (written.isInTheWay(name, files.getOrDefault(name, new byte[0]))) {
                    throw new LaunchException(
                            target.resolve(name) + " was not put there by handout, or has been changed since."
                                    + " Move it away, or name a new folder. Nothing has been changed.");
                }
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                written.write(file.getKey(), file.getValue());
            }
            written.deleteAllBut(files.keySet());
        }
    }
}
