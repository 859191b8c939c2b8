package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers the exercises' headings by their places. A reference such as "exercise 5.3" follows the exercise that had that number. */
final class ExerciseNumbers {
    private static final Pattern HEADING = Pattern.compile("^### (?:(\\d+\\.\\d+) )?");
    private static final Pattern REFERENCE = Pattern.compile("(?<=\\b(?:[Ee]xercise|[Ss]tage) )\\d+\\.\\d+");

    private ExerciseNumbers() {}

    /** The notebooks that need a change, with that change made. Nothing is written. */
    static Map<Path, Notebook> renewed(List<Path> files) throws IOException {
        Map<Path, Notebook> notebooks = new LinkedHashMap<>();
        Map<String, String> moves = new LinkedHashMap<>();
        for (Path file : files) {
            Notebook notebook = Notebook.read(file);
            notebooks.put(file, notebook);
            String name = file.getFileName().toString();
            if (name.matches("\\d\\d-.*")) {
                numberHeadings(notebook, Integer.parseInt(name.substring(0, 2)), moves);
            }
        }
        for (Path file : files) {
            Notebook notebook = notebooks.getOrDefault(file, Notebook.ofCode());
            notebook.cells()
                    .forEach(cell -> edit(
                            cell,
                            text -> REFERENCE.matcher(text).replaceAll(old -> {
                                assertThat(moves.keySet())
                                        .as("the exercises that %s may refer to", file)
                                        .contains(old.group());
                                return moves.get(old.group());
                            })));
            if (notebook.equals(Notebook.read(file))) {
                notebooks.remove(file);
            }
        }
        return notebooks;
    }

    /** The cell above each exercise. */
    static List<JsonObject> headingsOf(Notebook lesson) {
        List<JsonObject> cells = lesson.cells();
        List<JsonObject> headings = new ArrayList<>();
        for (int i = 1; i < cells.size(); i++) {
            if (Notebook.hasTag(cells.get(i), "exercise")) {
                headings.add(cells.get(i - 1));
            }
        }
        return headings;
    }

    private static void numberHeadings(Notebook lesson, int lessonNumber, Map<String, String> moves) {
        int place = 0;
        for (JsonObject cell : headingsOf(lesson)) {
            String number = lessonNumber + "." + ++place;
            Matcher heading = HEADING.matcher(Notebook.source(cell));
            assertThat(heading.find())
                    .as("a ### heading in %s", Notebook.source(cell))
                    .isTrue();
            if (heading.group(1) != null) {
                assertThat(moves.put(heading.group(1), number))
                        .as("two exercises have the number %s; leave it off the new one", heading.group(1))
                        .isNull();
            }
            edit(cell, text -> heading.replaceFirst("### " + number + " "));
        }
    }

    private static void edit(JsonObject cell, UnaryOperator<String> change) {
        String text = change.apply(Notebook.source(cell));
        if (!text.equals(Notebook.source(cell))) {
            JsonArray lines = new JsonArray();
            Stream.of(text.split("(?<=\n)")).forEach(lines::add);
            cell.add("source", lines);
        }
    }
}
