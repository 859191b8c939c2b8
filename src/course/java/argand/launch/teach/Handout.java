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
import argand.launch.install.Stamps;
import argand.launch.install.WrittenFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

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
                + String.join(", ", course.notebooks().keySet()) + ".");
        out.println("Pupils start it with: lab --course \"" + target + "\"");
    }

    private Map<String, byte[]> prepared(CourseFiles course, boolean withSolutions) throws IOException {
        OurCells ours = OurCells.inJar();
        List<SavedCell> known = new ArrayList<>();
        for (Path file : NotebookFiles.in(target)) {
            known.addAll(NotebookJson.readIfWhole(file).map(NotebookJson::cells).orElse(List.of()));
        }
        known.addAll(ours.cells());
        CourseLinks links = new CourseLinks(course, CourseFiles.ours(), out);
        Map<String, String> problems = new HashMap<>();
        Map<String, byte[]> files = new HashMap<>();
        for (Map.Entry<String, NotebookJson> entry : course.notebooks().entrySet()) {
            String name = entry.getKey();
            NotebookJson notebook = entry.getValue();
            Set<String> ids = Stamps.idsOf(notebook);
            course.lessonWith(ids, "")
                    .filter(first -> !first.equals(name)
                            && ids.equals(Stamps.idsOf(
                                    Objects.requireNonNull(course.notebooks().get(first)))))
                    .ifPresent(
                            first -> out.println(name + " has the same cells as " + first + ". Pupils will get both."));
            notebook.cells().forEach(Renumbering::apply);
            new Starters(known, out).restore(notebook, name);
            if (!withSolutions) {
                ours.dropSolutions(notebook, name, out);
            }
            links.mend(name, notebook);
            for (String problem : notebook.codeCells().stream()
                    .flatMap(cell -> Attempt.problemsIn(cell.source()).stream())
                    .toList()) {
                if (!withSolutions) {
                    out.println("Pupils can read the solution of your problem " + problem + " in " + name
                            + ", in the cell that makes it.");
                }
                String other = problems.putIfAbsent(problem, name);
                if (other != null) {
                    out.println("The problems named " + problem + " in " + other + " and " + name
                            + " will count as one. Rename one.");
                }
            }
            files.put(name, CleanCopy.of(notebook, name, withSolutions).bytes());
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
            for (String name : written.names()) {
                var unused = files.containsKey(name) || written.delete(name);
            }
        }
    }
}
