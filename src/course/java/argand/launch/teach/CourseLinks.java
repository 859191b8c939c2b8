package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.text.Html;
import argand.launch.install.CourseFiles;
import argand.launch.install.Stamps;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the links between notebooks follow a teacher's course, in which ours may be dropped, renamed or in another order. */
record CourseLinks(CourseFiles course, CourseFiles ours, PrintStream out) {
    private static final Pattern LINK =
            Pattern.compile("\\[([^]\\n]*+)]\\((?:\\./)?([^)\\s#:/]+\\.ipynb)(#[^)\\s]*+)?\\)");
    private static final Pattern NEXT = Pattern.compile("(?m)^(Next): \\[.*\\.ipynb.*");
    private static final Pattern NEXT_IN_OTHER_WORDS =
            Pattern.compile("(?m)^([^:\\[\\n]++): *+\\[.*\\.ipynb.*\\s*+\\z");
    /** It stands for the Next link while the others are mended. */
    private static final String MARK = "\0";

    void mend(NotebookJson notebook) {
        String name = notebook.name();
        List<NotebookJson> order = course.notebooks();
        String next = order.indexOf(notebook) + 1 < order.size() ? linkTo(order.get(order.indexOf(notebook) + 1)) : "";
        List<SavedCell> cells = new ArrayList<>(notebook.cells());
        boolean hasNext = false;
        boolean hasLost = false;
        for (SavedCell cell : notebook.textCells()) {
            Matcher found = NEXT.matcher(cell.source());
            if (!found.find() && ledOn(cell)) {
                found = NEXT_IN_OTHER_WORDS.matcher(cell.source());
            }
            hasNext |= found.find(0);
            String text = found.replaceAll(next.isEmpty() ? "" : "$1: " + MARK);
            hasLost |= leadsNowhere(text);
            text = Pattern.compile("(?m)^\\|.*\\n?")
                    .matcher(text)
                    .replaceAll(row -> leadsNowhere(row.group()) ? "" : "$0");
            text = LINK.matcher(text)
                    .replaceAll(link -> Matcher.quoteReplacement(mended(link)))
                    .replace(MARK, next);
            if (!text.equals(cell.source())) {
                // A table that has lost all its rows goes too.
                cell.setSource(text.replaceAll("(?m)^\\|.*\\n\\|[-:| ]++(\\n(?!\\|)|\\z)", "")
                        .strip());
            }
        }
        if (!hasNext && !next.isEmpty()) {
            cells.add(SavedCell.markdown("Next: " + next).withId("next-" + Integer.toHexString(name.hashCode())));
        }
        notebook.setCells(cells);
        if (hasLost) {
            out.println("Took the links to notebooks that are not in the course out of " + name
                    + ". The words around them may need a change.");
        }
    }

    /** Whether it began as a cell of ours with a Next link. */
    private boolean ledOn(SavedCell cell) {
        return ours.cells().stream()
                .anyMatch(first -> first.id().equals(cell.id())
                        && NEXT.matcher(first.source()).find());
    }

    /** Gives each link to a notebook the place that a function has for its file, if it has one. */
    static String redirected(String markdown, Function<String, Optional<String>> places) {
        return LINK.matcher(markdown)
                .replaceAll(link -> Matcher.quoteReplacement(places.apply(fileOf(link))
                        .map(place -> leadingTo(place, link))
                        .orElse(link.group())));
    }

    private static String fileOf(MatchResult link) {
        return decoded(link.group(2));
    }

    static String decoded(String address) {
        return URLDecoder.decode(address.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    private boolean leadsNowhere(String text) {
        return LINK.matcher(text).results().anyMatch(link -> placeOf(link).isEmpty());
    }

    private String mended(MatchResult link) {
        boolean isByTitle = ours.named(fileOf(link)).map(NotebookJson::title).equals(Optional.of(link.group(1)));
        return placeOf(link)
                .map(lesson -> isByTitle ? linkTo(lesson) : leadingTo(Html.address(lesson.name()), link))
                .orElse(link.group(1));
    }

    private static String leadingTo(String address, MatchResult link) {
        return "[" + link.group(1) + "](" + address + Objects.toString(link.group(3), "") + ")";
    }

    private Optional<NotebookJson> placeOf(MatchResult link) {
        return ours.named(fileOf(link))
                .flatMap(lesson -> course.lessonWith(Stamps.idsOf(lesson), lesson.name()))
                .or(() -> course.named(fileOf(link)));
    }

    private static String linkTo(NotebookJson lesson) {
        return "[" + lesson.title().replaceAll("[\\[\\]]", "") + "](" + Html.address(lesson.name()) + ")";
    }
}
