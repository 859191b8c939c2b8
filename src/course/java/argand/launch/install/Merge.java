package argand.launch.install;

import static argand.launch.install.NotebookJson.id;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * A learner's notebook, brought up to the course's edition of it. A cell that they have not changed follows the course, and one that they
 * changed or added is theirs. What has lost its place goes to the end, as text.
 */
public final class Merge {
    private static final String KEPT = "## Your work from an earlier edition\n\n"
            + "The lesson has changed, and no longer has a place for these. They are text now, so they do not run.";

    private final NotebookJson merged;
    private final List<JsonObject> given;
    private final List<OwnCell> own;
    /** By the id of the course's cell that each stands for. */
    private final Map<String, OwnCell> matches = new HashMap<>();

    private final List<OwnCell> homeless = new ArrayList<>();

    /** Neither notebook is changed. The course's is a {@link CleanCopy}. */
    Merge(NotebookJson learners, NotebookJson course) {
        merged = new NotebookJson(learners.json().deepCopy());
        given = course.cells();
        own = cellsOf(merged, course.ids());
        given.forEach(place -> own.stream()
                .filter(cell -> id(cell.json).equals(id(place)))
                .forEach(cell -> cell.followRenaming(place)));
        match((cell, place) -> id(cell.json).equals(id(place)) && cell.canStandFor(place));
        List<JsonObject> cells =
                new ArrayList<>(Stamps.templateCellsOf(course).isPresent() ? inTheirOrder() : inTheCoursesOrder());
        homeless.removeIf(cell -> cell.asText().isEmpty());
        if (!homeless.isEmpty()
                && cells.stream().noneMatch(cell -> NotebookJson.source(cell).equals(KEPT))) {
            cells.add(NotebookJson.markdown(KEPT));
        }
        for (OwnCell cell : homeless) {
            JsonObject text = NotebookJson.markdown(cell.asText());
            Optional.ofNullable(cell.json.get("attachments")).ifPresent(pictures -> text.add("attachments", pictures));
            cells.add(text);
        }
        merged.setCells(cells);
        merged.giveEveryCellAnId();
        Stamps.copy(course.json(), merged.json());
    }

    public static NotebookJson of(NotebookJson learners, NotebookJson course) {
        return new Merge(learners, course).merged;
    }

    NotebookJson notebook() {
        return merged;
    }

    int keptAsText() {
        return homeless.size();
    }

    /** Whether the learner has written anything in a notebook. */
    static boolean holdsWork(NotebookJson notebook) {
        return cellsOf(new NotebookJson(notebook.json().deepCopy()), Set.of()).stream()
                .anyMatch(OwnCell::holdsWork);
    }

    private static List<OwnCell> cellsOf(NotebookJson notebook, Set<String> courseIds) {
        return notebook.cells().stream()
                .map(cell -> new OwnCell(cell, courseIds))
                .toList();
    }

    private void match(BiPredicate<OwnCell, JsonObject> fits) {
        for (JsonObject place : given) {
            if (!matches.containsKey(id(place))) {
                own.stream()
                        .filter(cell -> !matches.containsValue(cell) && fits.test(cell, place))
                        .findFirst()
                        .ifPresent(cell -> matches.put(id(place), cell));
            }
        }
    }

    /** A cell of the learner's own stays beside the course's cell before it, or else the one after it. */
    private List<JsonObject> inTheCoursesOrder() {
        match((cell, place) -> cell.origin.equals(id(place)) && cell.canStandFor(place));
        match((cell, place) -> cell.wasGiven && cell.isWritten() && cell.answers(place));
        match((cell, place) -> cell.isSameAs(place) || (cell.isWritten() && cell.answers(place)));
        Map<OwnCell, List<JsonObject>> above = new HashMap<>();
        Map<OwnCell, List<JsonObject>> below = new HashMap<>();
        List<JsonObject> cells = new ArrayList<>();
        Optional<List<JsonObject>> home = Optional.of(cells);
        List<OwnCell> waiting = new ArrayList<>();
        for (OwnCell cell : own) {
            if (matches.containsValue(cell)) {
                above.put(cell, waiting.stream().map(added -> added.json).toList());
                waiting.clear();
                home = Optional.of(below.computeIfAbsent(cell, absent -> new ArrayList<>()));
            } else if (cell.wasGiven) {
                homeless.addAll(waiting);
                homeless.add(cell);
                waiting.clear();
                home = Optional.empty();
            } else {
                home.ifPresentOrElse(list -> list.add(cell.json), () -> waiting.add(cell));
            }
        }
        homeless.addAll(waiting);
        for (JsonObject place : given) {
            OwnCell cell = matches.get(id(place));
            cells.addAll(above.getOrDefault(cell, List.of()));
            cells.add(cell == null ? place.deepCopy() : renewed(cell, place));
            cells.addAll(below.getOrDefault(cell, List.of()));
        }
        return cells;
    }

    /** A template is the learner's to arrange: what they have moved, deleted or given another type stays so. */
    private List<JsonObject> inTheirOrder() {
        List<JsonObject> cells = new ArrayList<>();
        for (OwnCell cell : own) {
            Optional<JsonObject> place = given.stream()
                    .filter(each -> cell.equals(matches.get(id(each))))
                    .findFirst();
            if (place.isPresent()) {
                cells.add(
                        cell.isSameKindAs(place.get())
                                        && !NotebookJson.source(cell.json).isBlank()
                                ? renewed(cell, place.get())
                                : cell.json);
            } else if (!cell.wasGiven || cell.holdsWork()) {
                cells.add(cell.json);
            }
        }
        Optional<List<String>> earlier = Stamps.templateCellsOf(merged).map(ids -> List.of(ids.split(" ")));
        int next = 0;
        for (JsonObject place : given) {
            int index = cells.stream().map(NotebookJson::id).toList().indexOf(id(place));
            if (index >= 0) {
                next = index + 1;
            } else if (!earlier.map(ids -> ids.contains(id(place))).orElseGet(() -> ReleasedCells.has(id(place)))) {
                cells.add(next++, place.deepCopy());
            }
        }
        return cells;
    }

    private JsonObject renewed(OwnCell cell, JsonObject place) {
        JsonObject renewed = cell.renewedAs(place);
        if (!renewed.equals(cell.json)) {
            // It may hold an answer to a question that now asks something else.
            homeless.add(cell);
        }
        return renewed;
    }
}
