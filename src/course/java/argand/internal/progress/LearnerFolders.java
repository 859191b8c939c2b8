package argand.internal.progress;

import argand.internal.files.Earlier;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class's folder: one sub-folder for each learner, or the notebooks that they handed in. Links inside a learner's folder are not followed, since they could lead to anyone's work.
 */
public final class LearnerFolders {
    private static final int MAX_DEPTH = 20;
    /** Beside hidden ones, such as Jupyter's checkpoints, these folders hold nobody's work. */
    private static final Set<String> NOT_WORK =
            Set.of(Earlier.FOLDER, "__MACOSX", "node_modules", "site-packages", "lost+found");

    final List<Work> all = new ArrayList<>();
    /** A sentence for each file that cannot count. */
    final List<String> passedOver = new ArrayList<>();

    /**
     * Where one learner's work is.
     *
     * @param place their folder, or if they have none, the first notebook that they handed in
     * @param own the notebooks in their folder
     * @param handedIn those that lie among other people's
     */
    record Work(String name, Path place, List<Path> own, List<Path> handedIn) {
        /** The newest first, so that it wins a tie. */
        List<Path> notebooks() {
            return Stream.concat(handedIn.stream(), own.stream())
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
    }

    public LearnerFolders(Path folder) throws IOException {
        Map<Path, String> handedIn = new LinkedHashMap<>();
        for (Path entry : MoreFiles.listFiles(folder).stream()
                .filter(LearnerFolders::mayBeWork)
                .sorted()
                .toList()) {
            if (Files.isDirectory(entry)) {
                List<Path> own = notebooksIn(entry);
                Map<Path, String> signed =
                        authorsOf(own.stream().filter(file -> nameOf(file).contains(" - ")));
                // A folder such as "late" is nobody's.
                boolean isShared = Set.copyOf(signed.values()).size() > 1;
                if (isShared) {
                    handedIn.putAll(signed);
                    own.removeAll(signed.keySet());
                }
                if (!isShared || !own.isEmpty()) {
                    all.add(new Work(nameOf(entry), entry, own, new ArrayList<>()));
                }
            } else if (nameOf(entry).matches("(?is).*\\.(ipynb(\\.json|\\.txt)?|zip)|.* - .*\\.html")) {
                handedIn.putAll(authorsOf(Stream.of(entry)));
                if (!handedIn.containsKey(entry)) {
                    passedOver.add(nameOf(entry)
                            + ": it is not in a learner's folder, and is not a whole notebook from Hand In.");
                }
            }
        }
        handedIn.forEach((file, author) -> {
            Work work = all.stream()
                    .filter(known -> known.name.equalsIgnoreCase(author))
                    .findFirst()
                    .orElse(new Work(author, file, List.of(), new ArrayList<>()));
            if (!all.contains(work)) {
                all.add(work);
            }
            work.handedIn.add(file);
        });
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** That which a learner's folder has followed most lately, if any follows a teacher's, or else ours. */
    public List<NotebookJson> newestCourse() {
        return all.stream()
                .flatMap(work -> Stream.of("", "Argand", "notebooks").map(work.place::resolve))
                .filter(lessons -> Files.isDirectory(lessons.resolve(ShippedLessons.OF_A_FOLDER)))
                .max(Comparator.comparingLong(lessons ->
                        lessons.resolve(ShippedLessons.OF_A_FOLDER).toFile().lastModified()))
                .map(ShippedLessons::followedBy)
                .orElseGet(ShippedLessons::ours);
    }

    private static Map<Path, String> authorsOf(Stream<Path> files) {
        Map<Path, String> authors = new LinkedHashMap<>();
        files.forEach(file -> NotebookFiles.skim(file)
                .map(NotebookJson::author)
                .filter(author -> !author.isEmpty())
                .ifPresent(author -> authors.put(file, author)));
        return authors;
    }

    private List<Path> notebooksIn(Path home) throws IOException {
        List<Path> notebooks = new ArrayList<>();
        Path top = home.resolve(".");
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
                    passedOver.add(note(home, file, isNotebook ? "it is not a plain file" : "unpack it first"));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (file.equals(top) || mayBeWork(file)) {
                    passedOver.add(note(home, file, SafeFile.reason(e)));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException e) {
                return e == null ? FileVisitResult.CONTINUE : visitFileFailed(folder, e);
            }
        });

        Collections.sort(notebooks);
        return notebooks;
    }

    static String note(Path home, Path file, String reason) {
        return nameOf(home) + "/" + pathOf(file).replaceFirst(Pattern.quote(pathOf(home)) + "/?", "") + ": " + reason
                + ".";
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
