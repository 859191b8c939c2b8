package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.Resources;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells our text from the learner's in notebooks that were handed out with no {@link Stamps}. The table has a line for each such file: its
 * name, and each cell's id with the start of the SHA-256 of each text that it had. It never changes.
 */
final class ReleasedCells {
    private static final Map<String, List<String>> BY_FILE = Resources.text("launch/released-cells.txt")
            .lines()
            .map(line -> List.of(line.split(" ")))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));
    private static final Set<String> TEXTS =
            BY_FILE.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    private static final Set<String> IDS = idsIn(TEXTS.stream());

    private ReleasedCells() {}

    static Set<String> idsOf(String file) {
        return idsIn(BY_FILE.getOrDefault(file, List.of()).stream());
    }

    static boolean has(String id) {
        return IDS.contains(id);
    }

    static boolean has(String id, String text) {
        return TEXTS.contains(
                id + ":" + WrittenFiles.checksum(text.getBytes(UTF_8)).substring(0, 8));
    }

    private static Set<String> idsIn(Stream<String> cells) {
        return cells.map(cell -> cell.substring(0, cell.indexOf(':'))).collect(Collectors.toSet());
    }
}
