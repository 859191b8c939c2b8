package argand.launch.install;

import argand.internal.files.SafeFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks clean copies of the lessons, and never overwrites one that the learner has changed. */
public record Lessons(Path folder, Path record) {
    public static final String FIRST = "00-start-here.ipynb";

    private static final String IN_JAR = "argand/notebooks/";

    public static Lessons of(Path folder) {
        return new Lessons(folder, folder.resolve(".argand/unpacked.sha256"));
    }

    public static Path learnersFolder(Path named) throws IOException {
        return Checkout.learnersFolder(named);
    }

    /** Brings the learner's copies up to date, and returns the folder that they are in. */
    public static Path handOut(Path named, Map<String, byte[]> originals, PrintStream out) throws IOException {
        return handOut(named, Optional.empty(), originals, out);
    }

    /** The folder remembers the choice of solutions, or the next start would undo it. */
    public static Path handOut(
            Path named, Optional<Boolean> withSolutions, Map<String, byte[]> originals, PrintStream out)
            throws IOException {
        Lessons lessons = of(Checkout.learnersFolder(named));
        if (Checkout.holdsOriginals(named) && !Files.exists(lessons.record)) {
            Checkout.bringEarlierWork(named, originals.keySet(), out);
        }
        if (Checkout.holdsOriginals(named)) {
            TeachersCopy.takeBack(lessons.folder, out);
        }
        if (withSolutions.equals(Optional.of(true))) {
            Files.deleteIfExists(lessons.noSolutionsMark());
        } else if (withSolutions.isPresent()) {
            SafeFile.write(
                    lessons.noSolutionsMark(), "While this file is here, lessons are handed out without solutions.\n");
        }
        Map<String, byte[]> clean = new TreeMap<>();
        for (Map.Entry<String, byte[]> original : originals.entrySet()) {
            CleanCopy.of(original.getValue(), lessons.hasSolutions())
                    .ifPresentOrElse(
                            copy -> clean.put(original.getKey(), copy),
                            () -> out.println("Passed over " + original.getKey()
                                    + ", since its original is not a whole notebook. Has it a merge conflict?"));
        }
        lessons.unpack(clean, out);
        return lessons.folder;
    }

    public boolean hasSolutions() {
        return !Files.exists(noSolutionsMark());
    }

    private Path noSolutionsMark() {
        return record.resolveSibling("no-solutions");
    }

    /** The originals, with their outputs. */
    public static Map<String, byte[]> in(Path jar) throws IOException {
        Map<String, byte[]> lessons = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches(IN_JAR + "[\\w-]+\\.ipynb")) {
                    lessons.put(
                            entry.getName().substring(IN_JAR.length()),
                            zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return lessons;
    }

    void unpack(Map<String, byte[]> lessons, PrintStream out) throws IOException {
        try (WrittenFiles unpacked = new WrittenFiles(folder, record)) {
            for (Map.Entry<String, byte[]> lesson : lessons.entrySet()) {
                boolean isNewEdition = unpacked.isNewEdition(lesson.getKey(), lesson.getValue());
                if (!unpacked.write(lesson.getKey(), lesson.getValue()) && isNewEdition) {
                    out.println(
                            "Kept your " + lesson.getKey() + ". For its new edition, rename yours and start again.");
                }
            }
        }
    }
}
