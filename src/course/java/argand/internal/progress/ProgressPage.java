package argand.internal.progress;

import static argand.internal.text.Html.attribute;

import argand.internal.files.Resources;
import argand.internal.progress.Attempt.State;
import argand.internal.progress.ClassProgress.Exercise;
import argand.internal.progress.ClassProgress.Learner;
import argand.internal.text.Html;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class's progress as one web page with no script, which links to each learner's. */
public final class ProgressPage {
    public static final String START = "<!doctype html>\n<!-- Argand's progress page -->\n";

    private static final int NAMES_SHOWN = 40;
    private static final int ANSWERS_SHOWN = 5;

    private final ClassProgress progress;
    private final String learnersFolder;
    /** Lessons that nobody has begun are left out, so that the table stays narrow. */
    private final List<Exercise> columns;

    private ProgressPage(ClassProgress progress, String learnersFolder) {
        this.progress = progress;
        this.learnersFolder = learnersFolder;
        Set<String> begun = progress.exercises().stream()
                .filter(exercise -> progress.count(exercise, State.NOT_STARTED)
                        < progress.learners().size())
                .map(Exercise::lesson)
                .collect(Collectors.toSet());
        columns = progress.exercises().stream()
                .filter(exercise -> begun.contains(exercise.lesson()))
                .toList();
    }

    public static String of(ClassProgress progress, String learnersFolder) {
        ProgressPage page = new ProgressPage(progress, learnersFolder);
        return START
                + "<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">"
                + "<title>Who is stuck?</title><style>" + Resources.text("progress/page.css") + "</style>\n"
                + "<main><h1>Who is stuck?</h1><p>" + ProgressText.headline(progress) + "</p>\n"
                + "<h2>Learners by exercises</h2><p>✓ done &nbsp; ◐ tried, but not done &nbsp; ○ not started. Lessons that nobody has begun are left out. Click a name or a sign to see the work, and to comment on it.</p>"
                + page.table() + "<h2>What to reteach</h2>"
                + each(progress.caution().stream(), words -> "<p>" + attribute(words) + "</p>") + page.mistakes()
                + page.questions() + page.passedOver()
                + "</main></html>\n";
    }

    private String table() {
        Map<String, Long> lessons = columns.stream()
                .collect(Collectors.groupingBy(Exercise::lesson, LinkedHashMap::new, Collectors.counting()));
        return "<div class=\"wide\" tabindex=\"0\" role=\"region\" aria-label=\"Learners by exercises\"><table><thead><tr>"
                + "<th scope=\"col\" rowspan=\"2\">Learner</th><th scope=\"col\" rowspan=\"2\">Done</th>"
                + each(
                        lessons.entrySet().stream(),
                        lesson -> "<th scope=\"colgroup\" colspan=\"" + lesson.getValue() + "\">"
                                + attribute(lesson.getKey()) + "</th>")
                + "</tr><tr>"
                + each(
                        columns.stream(),
                        exercise -> "<th scope=\"col\" title=\"" + attribute(exercise.title()) + "\">"
                                + attribute(exercise.label()) + "</th>")
                + "</tr></thead><tbody>" + each(progress.learners().stream(), this::row) + "</tbody></table></div>\n";
    }

    private String row(Learner learner) {
        return "<tr><th scope=\"row\">" + link(learner.name(), "", attribute(learner.name()))
                + (learner.notebooks() == 0 ? " (no notebook)" : "")
                + "</th><td>" + learner.count(State.DONE) + "</td>"
                + each(columns.stream(), exercise -> cell(learner, exercise))
                + "</tr>\n";
    }

    private String cell(Learner learner, Exercise exercise) {
        State state = learner.at(exercise).state();
        return "<td style=\"background:rgba(" + state.rgba + ")\" title=\""
                + attribute(ProgressText.words(learner.at(exercise))) + "\">"
                + (state == State.NOT_STARTED ? state.sign : link(learner.name(), exercise.check(), state.sign))
                + "</td>";
    }

    private String link(String learner, String check, String html) {
        return "<a href=\"" + Html.address(learnersFolder) + "/" + LearnerPage.fileOf(learner) + "#" + attribute(check)
                + "\">" + html + "</a>";
    }

    private String mistakes() {
        List<Exercise> hardest = progress.hardest();
        return hardest.isEmpty()
                ? "<p>Nobody is stuck on an exercise.</p>"
                : each(
                        hardest.stream(),
                        exercise -> "<h3>" + attribute(exercise.title()) + " <small>"
                                + progress.count(exercise, State.TRIED) + " stuck, "
                                + progress.count(exercise, State.DONE) + " done</small></h3><ul>"
                                + each(
                                        progress.mistakesAt(exercise).stream(),
                                        mistake -> "<li><b>"
                                                + mistake.getValue().size() + "</b> " + attribute(mistake.getKey())
                                                + "<br><small>" + names(mistake.getValue(), exercise) + "</small></li>")
                                + "</ul>\n");
    }

    private String questions() {
        return progress.questions().isEmpty()
                ? ""
                : "<h2>First answers to the questions</h2>"
                        + each(
                                progress.questions().stream(),
                                poll -> "<h3>" + attribute(poll.lesson()) + " <small>" + poll.tally()
                                        + "</small></h3><p>"
                                        + attribute(poll.question().prompt()) + "</p><ul>"
                                        + each(
                                                poll.firstAnswers().stream().limit(ANSWERS_SHOWN),
                                                answer -> "<li"
                                                        + (answer.getKey().isRight() ? " class=\"right\"" : "") + "><b>"
                                                        + answer.getValue() + "</b> "
                                                        + attribute(
                                                                poll.question().wordsFor(answer.getKey()))
                                                        + (answer.getKey().isRight() ? " ✓" : "") + "</li>")
                                        + "</ul>\n");
    }

    private String passedOver() {
        return progress.passedOver().isEmpty()
                ? ""
                : "<h2>Passed over</h2><ul>"
                        + each(progress.passedOver().stream(), note -> "<li>" + attribute(note) + "</li>") + "</ul>";
    }

    private String names(List<String> names, Exercise exercise) {
        return names.stream()
                        .limit(NAMES_SHOWN)
                        .map(name -> link(name, exercise.check(), attribute(name)))
                        .collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    private static <T> String each(Stream<T> items, Function<T, String> html) {
        return items.map(html).collect(Collectors.joining());
    }
}
