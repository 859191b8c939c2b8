package argand.exercise;

import argand.internal.check.Require;
import argand.internal.progress.Layout;
import argand.internal.text.Digits;
import argand.internal.trace.Call;
import argand.internal.trace.Row;
import argand.internal.work.NotStarted;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A look inside your own loop: a table of its variables, by their own names, after each iteration.
 *
 * <pre>{@code
 * Trace.of(() -> myCount(1, 0, 20))
 * }</pre>
 *
 * <p>It follows the first method of yours that has a loop, or that calls itself, and not the methods which that one calls. A long table shows
 * its two ends. An endless loop is stopped, and an exception ends the table. Only the Java (Argand) kernel can see inside a loop; elsewhere
 * you get just the result.
 */
public final class Trace {
    private static final int MOST_ROWS = 22;

    private final String text;

    private Trace(String text) {
        this.text = text;
    }

    /**
     * Runs your code once, and keeps what its loop did.
     *
     * @param code a lambda that calls your method, such as {@code () -> myCount(1, 0, 20)}
     * @throws UnsupportedOperationException if the method still has {@link Exercise#todo} in it
     */
    @SuppressWarnings(
            "FunctionalInterfaceClash") // A lambda with a value chooses this one, as with ExecutorService.submit.
    public static Trace of(Supplier<?> code) {
        Require.given("the lambda", code);
        return of(code::get, result -> "It returned " + Layout.plain(Answers.brief(Answers.comparable(result))) + ".");
    }

    /**
     * The same, for code that returns nothing.
     *
     * @param code a lambda that calls your method, or that has a loop in it
     */
    @SuppressWarnings("FunctionalInterfaceClash")
    public static Trace of(Runnable code) {
        return of(Executors.callable(Require.given("the lambda", code)), nothing -> "It finished.");
    }

    private static Trace of(Callable<?> code, Function<@Nullable Object, String> ifFinished) {
        GuardedRun<?> run = GuardedRun.traced(() -> Prints.showing(code));
        if (run.thrown().orElse(null) instanceof NotStarted gap) {
            throw gap;
        }
        String ending = run.finished() ? ifFinished.apply(run.result().orElse(null)) : "Then " + run.complaint();
        if (run.wasCutOff()) {
            ending = "It was still going after " + Digits.grouped(GuardedRun.MAX_TURNS)
                    + " iterations, so it was stopped.";
        }
        if (run.trace().call().isPresent()) {
            Call call = run.trace().call().get();
            return new Trace(Layout.paragraphs(constantInputs(call), new LoopTable(call).text(MOST_ROWS), ending));
        }
        String lines = new FormulaLines(run.trace().formulas()).text("No loop of yours ran. These lines did:");
        String why = GuardedRun.canTrace()
                ? "No loop of yours ran. "
                : "Only the Java (Argand) kernel can see inside a loop. ";
        return new Trace(lines.isEmpty() ? why + ending : Layout.paragraphs(lines, ending));
    }

    private static String constantInputs(Call call) {
        String inputs = call.rows().get(0).values().entrySet().stream()
                .filter(input -> call.isInput(input.getKey()) && !call.changes(input.getKey()))
                .map(input -> input.getKey() + " = " + Layout.plain(Row.text(input.getValue())))
                .collect(Collectors.joining(", "));
        return inputs.isEmpty() ? "" : "Throughout, " + inputs + ".";
    }

    /** The table as plain text. */
    @Override
    public String toString() {
        return text;
    }
}
