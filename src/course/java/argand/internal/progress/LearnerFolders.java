package argand.internal.progress;

import argand.internal.files.Earlier;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the learners' folders, and the notebooks in them. Links inside a learner's folder are not followed, since they could lead to anyone's work. */
final class LearnerFolders {
    private static final int MAX_DEPTH = 20;
    /** Beside hidden ones, such as Jupyter's checkpoints, these folders hold nobody's work. */
    private static final Set<String> NOT_WORK =
            Set.of(Earlier.FOLDER, "__MACOSX", "node_modules", "site-packages", "lost+found");

    private LearnerFolders() {}

    /**
     * Where one learner's work is.
     *
     * @param place their folder, or if they have none, the first notebook that they handed in
     */
    record Work(String name, Path place, List<Path> handedIn) {
        List<Path> notebooks(List<String> passedOver) {
            return Stream.concat(
                            handedIn.stream(),
                            Files.isDirectory(place) ? notebooksIn(place, passedOver).stream() : Stream.empty())
                    .toList();
        }
    }

    static List<Work> in(Path folder, List<String> passedOver) throws IOException {
        List<Path> shown;
        try (Stream<Path> entries = Files.list(folder)) {
            shown = entries.filter(LearnerFolders::mayBeWork).sorted().toList();
        }
        List<Work> homes = new ArrayList<>();
        shown.stream()
                .filter(Files::isDirectory)
                .forEach(home -> homes.add(new Work(nameOf(home), home, new ArrayList<>())));
        for (Path file : shown) {
            if (Files.isDirectory(file) || !nameOf(file).matches("(?is).*\\.(ipynb(\\.json|\\.txt)?|zip)")) {
                continue;
            }
            try {
                String author = nameOf(file).endsWith(".zip")
                        ? ""
                        : NotebookFiles.open(file, source -> false).author();
                if (author.isEmpty()) {
                    throw new IOException("it is not in a learner's folder, and Hand In did not make it");
                }
                if (homes.stream().noneMatch(home -> home.name.equalsIgnoreCase(author))) {
                    homes.add(new Work(author, file, new ArrayList<>()));
                }
                homes.stream()
                        .filter(home -> home.name.equalsIgnoreCase(author))
                        .limit(1)
                        .forEach(home -> home.handedIn.add(file));
            } catch (IOException e) {
                passedOver.add(nameOf(file) + ": " + SafeFile.reason(e) + ".");
            }
        }
        return homes;
    }

    private static List<Path> notebooksIn(Path home, List<String> passedOver) {
        List<Path> notebooks = new ArrayList<>();
        Path top = home.resolve(".");
        try {
            Files.walkFileTree(top, Set.of(), MAX_DEPTH, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) {
                    return folder.equals(top) || mayBeWork(folder)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                    // Some browsers add .json or .txt to a notebook that they download.
                    boolean isNotebook = nameOf(file).matches("(?is)[^.].*\\.ipynb(\\.json|\\.txt)?");
                    if (isNotebook && facts.isRegularFile()) {
                        notebooks.add(file);
                    } else if (isNotebook || nameOf(file).matches("(?is)[^.].*\\.zip")) {
                        passedOver.add(note(
                                home,
                                file,
                                new IOException(isNotebook ? "it is not a plain file" : "unpack it first")));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) {
                    if (file.equals(top) || mayBeWork(file)) {
                        passedOver.add(note(home, file, e));
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            passedOver.add(note(home, top, e));
        }
        Collections.sort(notebooks);
        return notebooks;
    }

    static String note(Path home, Path file, IOException e) {
        return nameOf(home) + "/"
                + pathOf(file)
                        .substring(Math.min(pathOf(file).length(), pathOf(home).length() + 1)) + ": "
                + SafeFile.reason(e) + ".";
    }

    static String nameOf(Path file) {
        return pathOf(file).substring(pathOf(file).lastIndexOf('/') + 1);
    }

    /** A URI keeps a name's accents even where Java's own text for it does not, as under LANG=C. */
    private static String pathOf(Path file) {
        return file.normalize().toUri().getPath().replaceFirst("/$", "");
    }

    private static boolean mayBeWork(Path entry) {
        return !nameOf(entry).startsWith(".")
                && !NOT_WORK.contains(nameOf(entry))
                && !nameOf(entry).endsWith(LearnerPage.FOLDER_ENDING);
    }
}
