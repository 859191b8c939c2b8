package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A notebook file, written as Jupyter writes it. */
public record Notebook(JsonObject json) {
    private static final Gson GSON = new GsonBuilder()
            .setFormattingStyle(FormattingStyle.PRETTY.withIndent(" "))
            .disableHtmlEscaping()
            .serializeNulls()
            .create();

    public static Notebook read(Path file) throws IOException {
        return new Notebook(GSON.fromJson(Files.readString(file), JsonObject.class));
    }

    /** A new notebook of code cells, for the argand kernel. */
    public static Notebook ofCode(String... sources) {
        List<Map<String, Object>> cells = new ArrayList<>();
        for (String source : sources) {
            Map<String, Object> cell = new HashMap<>(Map.of(
                    "cell_type",
                    "code",
                    "id",
                    "c" + cells.size(),
                    "metadata",
                    Map.of(),
                    "outputs",
                    List.of(),
                    "source",
                    source));
            cell.put("execution_count", JsonNull.INSTANCE);
            cells.add(cell);
        }
        Map<String, String> kernel = Map.of("name", "argand", "display_name", "Java (Argand)", "language", "java");
        return new Notebook(GSON.toJsonTree(Map.of(
                        "cells", cells, "metadata", Map.of("kernelspec", kernel), "nbformat", 4, "nbformat_minor", 5))
                .getAsJsonObject());
    }

    public Path write(Path file) throws IOException {
        return Files.writeString(file, GSON.toJson(json) + "\n");
    }

    /** Runs every cell with nbclient in a fresh kernel, going on past errors, and returns the result. */
    public Notebook execute(Path folder, Path jupyterPath) throws IOException {
        Path file = write(Files.createDirectories(folder).resolve("run.ipynb"));
        ProcessBuilder nbclient = Course.python(
                folder, "jupyter", "execute", "--inplace", "--allow-errors", "--timeout=240", file.toString());
        nbclient.environment().put("JUPYTER_PATH", jupyterPath.toString());
        Run.of(nbclient).orFail();
        return read(file);
    }

    public List<JsonObject> cells() {
        return objects(json.getAsJsonArray("cells"));
    }

    public List<JsonObject> codeCells() {
        return cells().stream().filter(cell -> cell.has("outputs")).toList();
    }

    /** The code in the folded solution that follows an exercise's cell and its hint. */
    public String solutionOf(JsonObject exercise) {
        String folded = source(cells().get(cells().indexOf(exercise) + 2));
        Matcher code = Pattern.compile("(?s)<details><summary>Solution</summary>\\s+```java\n(.+?)```\\s+</details>")
                .matcher(folded);
        assertThat(code.matches())
                .as("a solution two cells after %s", source(exercise))
                .isTrue();
        return code.group(1);
    }

    /** An exercise's cell with its solution in place of the starting code. */
    public String solved(JsonObject exercise) {
        String starter = source(exercise);
        int check = starter.lastIndexOf('\n');
        return solutionOf(exercise) + (check < 0 ? "" : starter.substring(check + 1));
    }

    public static List<JsonObject> outputs(JsonObject cell) {
        return objects(cell.getAsJsonArray("outputs"));
    }

    public static String source(JsonObject cell) {
        return text(cell.get("source"));
    }

    public static boolean hasTag(JsonObject cell, String tag) {
        JsonArray tags = cell.getAsJsonObject("metadata").getAsJsonArray("tags");
        return tags != null && tags.contains(new JsonPrimitive(tag));
    }

    /** The format lets any text be one string or a list of lines. */
    public static String text(JsonElement value) {
        return value.isJsonArray()
                ? value.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .collect(Collectors.joining())
                : value.getAsString();
    }

    private static List<JsonObject> objects(JsonArray array) {
        return array.asList().stream().map(JsonElement::getAsJsonObject).toList();
    }
}
