package argand.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The folder {@code earlier}, which holds a numbered copy of each of the learner's files that Argand has replaced. */
public final class Earlier {
    public static final String FOLDER = "earlier";

    private Earlier() {}

    /** Returns the copy, whose name has this ending. One that is there already serves. */
    public static Path keep(Path file, String ending) throws IOException {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(FOLDER).resolve(stem + "-" + number + ending);
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                return SafeFile.write(copy, out -> Files.copy(file, out));
            } else if (Files.isRegularFile(copy) && Files.mismatch(file, copy) < 0) {
                return copy;
            }
        }
    }
}
