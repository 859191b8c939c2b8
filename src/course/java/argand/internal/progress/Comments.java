package argand.internal.progress;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import argand.internal.files.SafeFile;
import argand.internal.files.TextFile;
import argand.internal.notebook.NotebookFiles;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A teacher's comments for one learner, in text files beside that learner's notebooks. docs/files.md has the format. */
public final class Comments {
    private static final Pattern COMMENT =
            Pattern.compile("(?m)^== .*\\(([\\w.]++)\\) ==\\h*+$((?s:.*?))(?=^== .*\\([\\w.]++\\) ==\\h*+$|\\z)");

    private Comments() {}

    /** The whole path, since two classes may each have an Ada. */
    static String firstLineFor(LearnerFolders.Work home) {
        return ("For " + home.name() + ", at " + home.place()).replaceAll("\\R", " ");
    }

    static String headingOf(Attempt exercise) {
        return "== " + exercise.title() + " (" + exercise.check() + ") ==";
    }

    /** A file's comments, by their exercises' checks. */
    static Multimap<String, String> in(Path file) {
        Multimap<String, String> comments = ArrayListMultimap.create();
        COMMENT.matcher(textOf(file))
                .results()
                .forEach(found -> comments.put(found.group(1), found.group(2).strip()));
        return comments;
    }

    /** Copies each file of comments to the folders in which its learner has those exercises. It replaces nothing. */
    public static void deliver(Path from, LearnerFolders homes, PrintStream out) throws IOException {
        List<Path> files = filesIn(from);
        if (files.isEmpty()) {
            out.println(from + " has no files of comments.");
        }
        for (Path file : files) {
            String text = textOf(file);
            Set<String> checks = in(file).keySet();
            List<Path> folders = homes.all.stream()
                    .filter(home -> text.lines().limit(1).anyMatch(firstLineFor(home)::equals))
                    .flatMap(home -> home.own().stream())
                    .filter(notebook -> NotebookFiles.skim(notebook).map(Attempt::in).orElse(List.of()).stream()
                            .anyMatch(attempt -> checks.contains(attempt.check())))
                    .map(notebook -> notebook.normalize().resolveSibling(""))
                    .distinct()
                    .toList();
            if (text.isEmpty()) {
                out.println("Did not deliver " + file.getFileName() + ": it cannot be read as UTF-8 text.");
            } else if (folders.isEmpty()) {
                out.println("Did not deliver " + file.getFileName()
                        + ": its learner has no folder in this class with those exercises."
                        + " You can send it to them, to put beside their notebook.");
            }
            for (Path folder : folders) {
                copy(text, file, folder, out);
            }
        }
    }

    private static void copy(String text, Path file, Path folder, PrintStream out) {
        Path copy = folder.resolve(file.getFileName());
        try {
            if (!Files.exists(copy, NOFOLLOW_LINKS)) {
                // A new file takes the folder's permissions, and cannot be a link to another.
                Files.writeString(copy, text, StandardOpenOption.CREATE_NEW);
                out.println("Delivered " + copy);
            } else if (!textOf(copy).equals(text)) {
                out.println("Left " + copy
                        + " as it is, though yours differs. To send yours too, change the end of its name.");
            }
        } catch (IOException e) {
            out.println("Could not deliver " + copy + ": " + SafeFile.reason(e) + ".");
        }
    }

    /** The oldest first. */
    static List<Path> filesIn(Path folder) throws IOException {
        return MoreFiles.listFiles(folder).stream()
                .filter(file -> LearnerFolders.nameOf(file).matches("comments-.*\\.txt"))
                .sorted()
                .toList();
    }

    /** It is empty for a link, which could lead to another learner's. */
    private static String textOf(Path file) {
        try {
            return Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) < TextFile.MAX_BYTES
                    ? Files.readString(file).replace("\uFEFF", "")
                    : "";
        } catch (IOException unreadable) {
            return "";
        }
    }
}
