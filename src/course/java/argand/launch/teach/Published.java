package argand.launch.teach;

import argand.launch.install.WrittenFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder of built pages, to which a teacher may have added files, and in which they may have changed ours. */
record Published(Path folder, PrintStream out) {
    void renewFrom(Path built) throws IOException {
        List<String> names = namesIn(built);
        try (WrittenFiles written = WrittenFiles.in(folder)) {
            if (written.names().isEmpty()) {
                setAsideUnrecorded(written, built, names);
            }
            for (String name : written.deleteAllBut(names)) {
                out.println("Kept your changed " + folder.resolve(name) + ", though it is no longer built.");
            }
            for (String name : names) {
                if (!written.write(name, Files.readAllBytes(built.resolve(name)))) {
                    out.println("Kept your " + folder.resolve(name) + ". For ours, rename yours and run this again.");
                }
            }
        }
    }

    /** With no record, an old page cannot be told from one that the teacher has changed. */
    private void setAsideUnrecorded(WrittenFiles written, Path built, List<String> names) throws IOException {
        Path aside = WrittenFiles.placeAside(folder);
        for (String name : names) {
            if (written.isInTheWay(name, Files.readAllBytes(built.resolve(name)))) {
                Files.createDirectories(aside.resolve(name).getParent());
                Files.move(folder.resolve(name), aside.resolve(name));
            }
        }
        if (Files.exists(aside)) {
            out.println(folder + " had no record of which files are Argand's. Those in the way are now in " + aside
                    + ". The rest stay, so delete any page whose notebook is gone.");
        }
    }

    private static List<String> namesIn(Path built) throws IOException {
        try (Stream<Path> files = Files.walk(built)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> built.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }
}
