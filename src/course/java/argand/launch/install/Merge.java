package argand.launch.install;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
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
    private final List<SavedCell> given;
    private final List<OwnCell> own;
    /** By the id of the course's cell that each stands for. */
    private final Map<String, OwnCell> matches = new HashMap<>();

    private final List<OwnCell> homeless = new ArrayList<>();

    /** Neither notebook is changed. The course's is a {@link CleanCopy}. */
    Merge(NotebookJson learners, NotebookJson course) {
        merged = learners.copy();
        given = course.cells();
        own = cellsOf(merged, Stamps.idsOf(course));
        match((cell, place) -> cell.saved.id().equals(place.id()) && cell.canStandFor(place));
        List<SavedCell> cells =
                new ArrayList<>(Stamps.templateCellsOf(course).isPresent() ? inTheirOrder() : inTheCoursesOrder());
        homeless.removeIf(cell -> cell.asText().isEmpty());
        if (!homeless.isEmpty()
                && cells.stream().noneMatch(cell -> cell.source().equals(KEPT))) {
            cells.add(SavedCell.markdown(KEPT));
        }
        for (OwnCell cell : homeless) {
            SavedCell text = SavedCell.markdown(cell.asText());
            Optional.ofNullable(cell.saved.json().get("attachments"))
                    .ifPresent(pictures -> text.json().add("attachments", pictures));
            cells.add(text);
        }
        merged.setCells(cells);
        merged.giveEveryCellAnId();
        Stamps.copy(course.metadata(), merged.metadata());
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
        return cellsOf(notebook.copy(), Set.of()).stream().anyMatch(OwnCell::holdsWork);
    }

    private static List<OwnCell> cellsOf(NotebookJson notebook, Set<String> courseIds) {
        return notebook.cells().stream()
                .map(cell -> new OwnCell(cell, courseIds))
                .toList();
    }

    private void match(BiPredicate<OwnCell, SavedCell> fits) {
        for (SavedCell place : given) {
            if (!matches.containsKey(place.id())) {
                own.stream()
                        .filter(cell -> !matches.containsValue(cell) && fits.test(cell, place))
                        .findFirst()
                        .ifPresent(cell -> matches.put(place.id(), cell));
            }
        }
    }

    /** A cell of the learner's own stays beside the course's cell before it, or else the one after it. */
    private List<SavedCell> inTheCoursesOrder() {
        match((cell, place) -> cell.origin.equals(place.id()) && cell.canStandFor(place));
        match((cell, place) -> cell.wasGiven && cell.isWritten() && cell.answers(place));
        match((cell, place) -> cell.isSameAs(place) || (cell.isWritten() && cell.answers(place)));
        Map<OwnCell, List<SavedCell>> above = new HashMap<>();
        Map<OwnCell, List<SavedCell>> below = new HashMap<>();
        List<SavedCell> cells = new ArrayList<>();
        Optional<List<SavedCell>> home = Optional.of(cells);
        List<OwnCell> waiting = new ArrayList<>();
        for (OwnCell cell : own) {
            if (matches.containsValue(cell)) {
                above.put(cell, waiting.stream().map(added -> added.saved).toList());
                waiting.clear();
                home = Optional.of(below.computeIfAbsent(cell, absent -> new ArrayList<>()));
            } else if (cell.wasGiven) {
                homeless.addAll(waiting);
                homeless.add(cell);
                waiting.clear();
                home = Optional.empty();
            } else {
                home.ifPresentOrElse(list -> list.add(cell.saved), () -> waiting.add(cell));
            }
        }
        homeless.addAll(waiting);
        for (SavedCell place : given) {
            OwnCell cell = matches.get(place.id());
            cells.addAll(above.getOrDefault(cell, List.of()));
            cells.add(cell == null ? place.copy() : renewed(cell, place));
            cells.addAll(below.getOrDefault(cell, List.of()));
        }
        return cells;
    }

    /** A template is the learner's to arrange: what they have moved, deleted or given another type stays so. */
    private List<SavedCell> inTheirOrder() {
        List<SavedCell> cells = new ArrayList<>();
        for (OwnCell cell : own) {
            Optional<SavedCell> place = given.stream()
                    .filter(each -> cell.equals(matches.get(each.id())))
                    .findFirst();
            if (place.isPresent()) {
                cells.add(
                        cell.isSameKindAs(place.get()) && !cell.saved.source().isBlank()
                                ? renewed(cell, place.get())
                                : cell.saved);
            } else if (!cell.wasGiven || cell.holdsWork()) {
                cells.add(cell.saved);
            }
        }
        Optional<List<String>> earlier = Stamps.templateCellsOf(merged).map(ids -> List.of(ids.split(" ")));
        int next = 0;
        for (SavedCell place : given) {
            int index = cells.stream().map(SavedCell::id).toList().indexOf(place.id());
            if (index >= 0) {
                next = index + 1;
            } else if (!earlier.map(ids -> ids.contains(place.id())).orElseGet(() -> ReleasedCells.has(place.id()))) {
                cells.add(next++, place.copy());
            }
        }
        return cells;
    }

    private SavedCell renewed(OwnCell cell, SavedCell place) {
        SavedCell renewed = cell.renewedAs(place);
        if (!renewed.equals(cell.saved)) {
            // It may hold an answer to a question that now asks something else.
            homeless.add(cell);
        }
        return renewed;
    }
}
