package argand.internal.progress;

import static argand.internal.text.Html.attribute;

import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt.State;
import argand.internal.progress.ClassProgress.Exercise;
import argand.internal.progress.ClassProgress.Learner;
import argand.internal.text.Html;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A class's progress as one web page with no script, which links to each learner's. */
public final class ProgressPage {
    public static final String START = "<!doctype html>\n<!-- Argand's progress page -->\n";

    private static final int ANSWERS_SHOWN = 5;

    private final ClassProgress progress;
    private final String learnersFolder;
    private final StringBuilder html = new StringBuilder(START + LearnerPage.head("Who is stuck?"));

    private ProgressPage(ClassProgress progress, String learnersFolder) {
        this.progress = progress;
        this.learnersFolder = learnersFolder;
    }

    public static String of(ClassProgress progress, String learnersFolder) {
        return new ProgressPage(progress, learnersFolder).write();
    }

    private String write() {
        html.append("<main><h1>Who is stuck?</h1><p>" + ProgressText.headline(progress) + "</p>\n");
        html.append("<h2>Learners by exercises</h2><p>✓ done &nbsp; ◐ tried, but not done &nbsp; ○ not started.");
        html.append(
                " Lessons that nobody has begun are left out. Click a name or a sign to see the work, and to comment on it.</p>");
        addTable();
        html.append("<h2>What to reteach</h2>");
        html.append(progress.hardest().isEmpty() ? "<p>Nobody is stuck on an exercise.</p>" : "");
        progress.hardest().forEach(this::addMistakes);
        html.append(progress.questions().isEmpty() ? "" : "<h2>First answers to the questions</h2>");
        progress.questions().forEach(this::addAnswers);
        if (!progress.passedOver().isEmpty()) {
            html.append("<h2>Passed over</h2><ul>");
            progress.passedOver().forEach(note -> html.append("<li>" + attribute(note) + "</li>"));
            html.append("</ul>");
        }
        return html + "</main></html>\n";
    }

    /** Lessons that nobody has begun are left out, so that the table stays narrow. */
    private void addTable() {
        Set<String> begun = progress.exercises().stream()
                .filter(exercise -> progress.count(exercise, State.TRIED) + progress.count(exercise, State.DONE) > 0)
                .map(Exercise::lesson)
                .collect(Collectors.toSet());
        List<Exercise> columns = new ArrayList<>(progress.exercises());
        columns.removeIf(exercise -> !begun.contains(exercise.lesson()));
        html.append("<div class=\"wide\" tabindex=\"0\" role=\"region\" aria-label=\"Learners by exercises\"><table>");
        html.append("<thead><tr><th scope=\"col\" rowspan=\"2\">Learner</th><th scope=\"col\" rowspan=\"2\">Done</th>");
        LinkedHashMultiset.create(Lists.transform(columns, Exercise::lesson))
                .forEachEntry((lesson, count) ->
                        html.append("<th scope=\"colgroup\" colspan=\"" + count + "\">" + attribute(lesson) + "</th>"));
        html.append("</tr><tr>");
        for (Exercise exercise : columns) {
            html.append("<th scope=\"col\" title=\"" + attribute(exercise.title()) + "\">" + attribute(exercise.label())
                    + "</th>");
        }
        html.append("</tr></thead><tbody>");
        progress.learners().forEach(learner -> addRow(learner, columns));
        html.append("</tbody></table></div>\n");
    }

    private void addRow(Learner learner, List<Exercise> columns) {
        html.append("<tr><th scope=\"row\">" + link(learner.name(), "", learner.name()));
        html.append(
                (learner.notebooks() == 0 ? " (no notebook)" : "") + "</th><td>" + learner.count(State.DONE) + "</td>");
        for (Exercise exercise : columns) {
            State state = learner.at(exercise).state();
            String sign = state == State.NOT_STARTED ? state.sign : link(learner.name(), exercise.check(), state.sign);
            String words = attribute(ProgressText.words(learner.at(exercise)));
            html.append("<td style=\"background:rgba(" + state.rgba + ")\" title=\"" + words + "\">" + sign + "</td>");
        }
        html.append("</tr>\n");
    }

    private void addMistakes(Exercise exercise) {
        html.append("<h3>" + attribute(exercise.title()) + " <small>" + progress.count(exercise, State.TRIED)
                + " stuck, " + progress.count(exercise, State.DONE) + " done</small></h3><ul>");
        for (ClassProgress.Mistake mistake : progress.mistakesAt(exercise)) {
            int count = mistake.learners().size();
            html.append("<li><b>" + count + "</b> " + attribute(mistake.words()) + "<br><small>");
            html.append(mistake.learners().stream()
                    .map(name -> link(name, exercise.check(), name))
                    .collect(Collectors.joining(", ")));
            html.append("</small></li>");
        }
        html.append("</ul>\n");
    }

    private void addAnswers(Poll poll) {
        html.append("<h3>" + attribute(poll.lesson()) + " <small>" + poll.tally() + "</small></h3>");
        html.append("<p>" + attribute(poll.question().prompt()) + "</p><ul>");
        Multiset<SavedCell.Answer> answers = poll.firstAnswers();
        for (SavedCell.Answer answer : Iterables.limit(answers.elementSet(), ANSWERS_SHOWN)) {
            String item = "<b>" + answers.count(answer) + "</b> "
                    + attribute(poll.question().wordsFor(answer));
            html.append(answer.isRight() ? "<li class=\"right\">" + item + " ✓</li>" : "<li>" + item + "</li>");
        }
        html.append("</ul>\n");
    }

    private String link(String learner, String check, String text) {
        String page = Html.address(learnersFolder) + "/" + LearnerPage.fileOf(learner);
        return "<a href=\"" + page + "#" + attribute(check) + "\">" + attribute(text) + "</a>";
    }
}
