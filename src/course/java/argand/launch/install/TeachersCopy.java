package argand.launch.install;

import argand.internal.files.SafeFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The release cf60861 copied the teachers' notebooks, with their model answers, in among a learner's lessons. */
final class TeachersCopy {
    static final String FOLDER = "for-teachers";

    private static final Map<String, String> CHECKSUMS = Map.of(
            "own-exercises", "f1055a55dece57e22f0ef5dd2422ca18f31174c5413b224c755f054c17ae053b",
            "projects", "4d160d966e11f7f86f9008a21b450c687256381c8bf9def8c97395871518d909");

    private TeachersCopy() {}

    /** Removes what is unchanged. It looks only once, so that a teacher's own later copy stays. */
    static void takeBack(Path lessons, PrintStream out) throws IOException {
        Path looked = lessons.resolve(".argand/teachers-copy-checked");
        if (Files.exists(looked)) {
            return;
        }
        Path folder = lessons.resolve(FOLDER);
        Path checkpoints = folder.resolve(".ipynb_checkpoints");
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            for (Map.Entry<String, String> notebook : CHECKSUMS.entrySet()) {
                String name = notebook.getKey();
                if (deleteIfUnchanged(folder.resolve(name + ".ipynb"), notebook.getValue())) {
                    deleteIfUnchanged(checkpoints.resolve(name + "-checkpoint.ipynb"), notebook.getValue());
                    out.println("Took " + FOLDER + "/" + name
                            + ".ipynb out of your lessons. It was an unchanged copy, and is not a lesson.");
                }
            }
            for (Path emptied : List.of(checkpoints, folder)) {
                String[] inside = emptied.toFile().list();
                if (inside != null && inside.length == 0) {
                    Files.delete(emptied);
                }
            }
        }
        SafeFile.write(looked, "While this file is here, Argand leaves " + FOLDER + " alone.\n");
    }

    private static boolean deleteIfUnchanged(Path file, String checksum) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && WrittenFiles.checksum(Files.readAllBytes(file)).equals(checksum)
                && Files.deleteIfExists(file);
    }
}
