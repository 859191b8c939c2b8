package argand.internal.progress;

import static argand.internal.text.Html.attribute;

import argand.internal.files.Resources;
import argand.internal.files.Scripts;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt.State;
import argand.internal.text.Html;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One learner's code, verdicts and pictures, with a box for the teacher's comment on each exercise. None of their HTML is copied to it. */
public final class LearnerPage {
    /** The folder of these pages is named for the class's page, with this ending. */
    public static final String FOLDER_ENDING = "-learners";

    private static final Pattern PICTURE =
            Pattern.compile("<img (?:class=\"\" )?src=\"data:image/[^\"]*+\"( alt=\"[^\"]*+\")?(?: width=\"\\d++\")?");
    private static final String SEND_IT = "Send them that file, to put beside their notebook.";
    private static final String DELIVER_IT = "To deliver them, run progress again, with --comments and that folder.";
    private static final int MOST_OPEN_CELLS = 20;
    private static final int MOST_SAVED_PICTURES = 12;
    private static final int LARGEST_SAVED_PICTURE = 2_000_000;

    private final LearnerFolders.Work home;
    private final Set<Path> folders = new HashSet<>();
    private final Multimap<String, String> comments = ArrayListMultimap.create();
    private final StringBuilder begun = new StringBuilder();
    private final StringBuilder notBegun = new StringBuilder();
    private final StringBuilder ownCells = new StringBuilder();
    private final StringBuilder savedPictures = new StringBuilder();

    LearnerPage(LearnerFolders.Work home) {
        this.home = home;
    }

    /** Plain letters, which suit any drive, and a number that tells similar names apart. */
    static String fileOf(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("\\W++", "-")
                        .replaceAll("^-|(?<=^.{40}).*", "")
                + "-" + Integer.toHexString(name.hashCode()) + ".html";
    }

    /** Takes each notebook's cells that are neither exercises nor as the course has them. */
    void addOwnCells(Path notebook, List<SavedCell> cells) throws IOException {
        String shown = cells.stream()
                .filter(cell -> !cell.source().isBlank())
                .map(LearnerPage::work)
                .collect(Collectors.joining());
        if (!shown.isEmpty()) {
            ownCells.append(cells.size() > MOST_OPEN_CELLS ? "<details>" : "<details open>");
            ownCells.append(
                    "<summary>" + attribute(LearnerFolders.nameOf(notebook)) + "</summary>" + shown + "</details>");
        }
        Path folder = notebook.resolveSibling("");
        // What lies beside a notebook that was handed in is the whole class's.
        if (!home.handedIn().contains(notebook) && folders.add(folder)) {
            for (Path file : Comments.filesIn(folder)) {
                comments.putAll(Comments.in(file));
            }
            addPicturesIn(folder.resolve("my-work"));
        }
    }

    /** Call it after {@link #addOwnCells}, which finds the earlier comments. */
    void addExercise(Attempt exercise, Attempt own, State state) {
        String title = attribute(exercise.title());
        StringBuilder html = state == State.NOT_STARTED ? notBegun : begun;
        html.append("<section id=\"" + attribute(exercise.check()) + "\"><h3>" + title);
        html.append(" <small style=\"background:rgba(" + state.rgba + ")\">" + state.sign + " " + state.words
                + "</small></h3>");
        html.append(state == State.NOT_STARTED ? "" : work(own.cell()));
        for (String comment : comments.get(exercise.check())) {
            html.append("<p class=\"sent\"><b>You wrote:</b> " + attribute(comment) + "</p>");
        }
        html.append("<textarea placeholder=\"Your comment\" aria-label=\"Your comment on " + title
                + "\" data-heading=\"" + attribute(Comments.headingOf(exercise)) + "\"></textarea></section>\n");
    }

    String html() {
        String name = attribute(home.name());
        return "<!doctype html>\n" + head(name)
                + "<main class=\"learner\"><header><h1>" + name
                + "</h1><span role=\"status\"></span><button data-first-line=\""
                + attribute(Comments.firstLineFor(home)) + "\" data-next=\""
                + (home.own().isEmpty() ? SEND_IT : DELIVER_IT) + "\">Save the comments</button></header>"
                + part("Exercises", begun) + part("Their other cells", ownCells) + part("In my-work", savedPictures)
                + (notBegun.isEmpty()
                        ? ""
                        : "<details><summary>Exercises that are not started</summary>" + notBegun + "</details>")
                + "</main><script type=\"module\">" + Scripts.joined("live/dom.js", "progress/comments.js")
                + "</script></html>\n";
    }

    static String head(String title) {
        return "<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\"><title>"
                + title + "</title><style>" + Resources.text("progress/page.css") + "</style>\n";
    }

    private static String part(String heading, StringBuilder html) {
        return html.isEmpty() ? "" : "<h2>" + heading + "</h2>" + html;
    }

    private static String work(SavedCell cell) {
        if (!cell.isCode()) {
            return "<p class=\"words\">" + attribute(cell.source()) + "</p>";
        }
        String pictures = cell.html().stream()
                .flatMap(html -> PICTURE.matcher(html).results())
                .map(found -> found.group().replace("class=\"\" ", "") + (found.group(1) == null ? " alt=\"\">" : ">"))
                .collect(Collectors.joining());
        return "<pre class=\"code\">" + attribute(cell.source()) + "</pre>"
                + (Outputs.isEditedSinceVerdict(cell)
                        ? "<p><b>This code was edited after the verdict below.</b></p>"
                        : "")
                + Stream.concat(cell.outputs().stream(), Stream.of(cell.error()))
                        .filter(text -> !text.isBlank()
                                && (pictures.isEmpty() || Outputs.isVerdict(text) || text.equals(cell.error())))
                        .map(text -> Outputs.isVerdict(text)
                                ? "<div class=\"verdict\">" + Layout.html(text) + "</div>"
                                : "<pre>" + attribute(text) + "</pre>")
                        .collect(Collectors.joining())
                + (pictures.isEmpty() && cell.html().stream().anyMatch(html -> html.contains("<img src=\"data:"))
                        ? "<p>Its picture is too large for this page.</p>"
                        : pictures);
    }

    /** The newest come first. */
    private void addPicturesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(folder)) {
            return;
        }
        List<Path> files = MoreFiles.listFiles(folder).stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && !LearnerFolders.nameOf(file).startsWith("."))
                .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                .toList();
        int shown = 0;
        for (Path file : files) {
            String name = attribute(LearnerFolders.nameOf(file));
            boolean fits = name.matches("(?i).*\\.(png|gif|jpe?g)")
                    && Files.isReadable(file)
                    && Files.size(file) <= LARGEST_SAVED_PICTURE
                    && shown++ < MOST_SAVED_PICTURES;
            savedPictures.append(
                    fits
                            ? "<figure><img src=\"" + Html.dataUrl("image/png", Files.readAllBytes(file))
                                    + "\" alt=\"\"><figcaption>" + name + "</figcaption></figure>"
                            : "<p>" + name + " <small>is not shown here.</small></p>");
        }
    }
}
