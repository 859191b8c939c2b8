package argand.marking;

import argand.exercise.Logbook;
import argand.exercise.Trace;
import argand.exercise.Verdict;
import argand.internal.notebook.NotebookJson;
import argand.internal.progress.FolderInUse;
import argand.internal.progress.Layout;
import argand.internal.progress.Outputs;
import argand.internal.progress.Renumbering;
import argand.internal.progress.ShippedLessons;
import argand.internal.text.Html;
import argand.internal.work.NotStarted;
import argand.shell.CoursePlugin;
import argand.shell.Snippets;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.runtime.Crashes;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.SavedNotebooks;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plugs the exercises, the logbook and the lessons into the kernel. */
public final class ArgandCourse implements CoursePlugin {
    /** Ties a verdict to the code that it judges, so that a later edit can be noticed in the saved notebook. */
    private volatile String mark = "";

    private @Nullable List<List<Cell>> lessons;

    @Override
    public Examiner examiner(Snippets snippets, OtherCells otherCells) {
        FolderInUse.hold(Path.of(""));
        return new Marker(snippets, otherCells);
    }

    @Override
    public boolean isVerdict(@Nullable Object value) {
        return value instanceof Verdict;
    }

    @Override
    public List<Class<?>> shownTypes() {
        return List.of(Verdict.class, Logbook.class, Trace.class);
    }

    @Override
    public Optional<Shown> show(Object value) {
        if (value instanceof Logbook logbook) {
            return Optional.of(new Shown(logbook.toString(), logbook.toHtml(), Optional.empty()));
        } else if (value instanceof Trace trace) {
            return Optional.of(new Shown(trace.toString(), Layout.html(trace.toString()), Optional.empty()));
        } else if (value instanceof NotStarted) {
            return show(new Verdict(Verdict.Kind.NOT_STARTED, NotStarted.WAITING, Optional.empty()));
        }
        return value instanceof Verdict verdict
                ? Optional.of(new Shown(verdict.toString(), htmlOf(verdict), verdict.figure()))
                : Optional.empty();
    }

    @Override
    public void nowRunning(String code) {
        mark = Outputs.markFor(code) + " ";
    }

    @Override
    public synchronized List<List<Cell>> lessons() {
        if (lessons == null) {
            // A teacher's come first, since they may have changed ours.
            lessons = Stream.concat(ShippedLessons.followedBy(Path.of("")).stream(), ShippedLessons.ours().stream())
                    .distinct()
                    .map(NotebookJson::cells)
                    .map(SavedNotebooks::code)
                    .toList();
        }
        return lessons;
    }

    @Override
    public void advise(CompileError slip, Offers offers) {
        Node node = slip.node();
        Node call = node.withArguments();
        if (slip.isUnknownName() && !Renumbering.of(node.text()).equals(node.text())) {
            // A start mends the lessons themselves, but not a copy of one.
            offers.problem(node.span(), "This lesson has a new number.")
                    .rewrite("course.renumbered", node, Renumbering.of(node.text()))
                    .sure();
        } else if (slip.is("cant.apply")
                && call.text().matches("(?s)(argand\\.exercise\\.)?Exercise\\.todo\\s*\\(.*")) {
            offers.problem(call.span(), "`Exercise.todo()` only marks the gap.")
                    .offer("course.todo-with-value", "Put your answer in place of all of it.")
                    .with(Node.joined(call.arguments(), ", "))
                    .sure();
        }
    }

    @Override
    public List<Crashes.Cause> causes() {
        return List.of(
                new Crashes.Cause(
                        "course.todo-reached",
                        "replace Exercise\\.todo",
                        "Exercise\\.todo\\(\\)",
                        "This method has not been written yet.",
                        "Replace `Exercise.todo()` with your answer."),
                new Crashes.Cause(
                        "course.problem-not-made",
                        "Cannot invoke \"argand\\.exercise\\.Problem\\..*because \"(?:[^\"<]*\\.)?([^\"<.]+)\" is null",
                        "",
                        "`$1` holds no problem, as happens when the cell that makes it has stopped at an error.",
                        "Fix that cell and run it, then run this one again."));
    }

    private String htmlOf(Verdict verdict) {
        String color =
                switch (verdict.kind()) {
                    case NOT_STARTED -> "128,128,128";
                    case RIGHT -> "0,158,115";
                    case NEARLY -> Html.AMBER;
                    case WRONG -> "213,94,0";
                };
        return "<div " + mark + "style=\"" + Html.boxStyle(color) + "\"><b>"
                + verdict.kind().heading() + "</b> " + Layout.html(verdict.message()) + "</div>";
    }
}
