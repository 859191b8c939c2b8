package argand.tutor.runtime;

import argand.internal.work.Failures;
import argand.tutor.advice.NoWindows;
import argand.tutor.advice.Report;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Explains an exception: the learner's own line, what it means, and no frames of the kernel's. */
public final class Crashes {
    /** A line of the learner's that was running. The method's name is empty outside a method. */
    public record Place(Cell cell, int position, String method) {
        public int line() {
            return cell.lineNumberAt(position);
        }
    }

    /**
     * The groups of {@code sign}, which is sought in the exception's name and message, are {@code $1} and so on in the
     * sentences. {@code culprit} finds the part of the line to mark.
     */
    public record Cause(String id, String sign, String culprit, String problem, String repair) {
        /** The call that threw is marked. */
        Cause(String id, String sign, String problem, String repair) {
            this(id, sign, "", problem, repair);
        }
    }

    private static final String INDEX = "\\w+\\[[^]]+]|\\.(?:get|set|remove|charAt|substring)\\([^;]*?\\)";
    private static final int MAX_PLACES = 5;
    private static final int MAX_CAUSES = 10;
    private static final int LONGEST_MESSAGE = 10_000;

    private static final Cause NO_SCREEN = new Cause("run.headless", "", NoWindows.NONE, NoWindows.INSTEAD);

    private static final List<Cause> CAUSES = List.of(
            new Cause(
                    "run.stack-overflow",
                    "StackOverflowError",
                    "A method called itself too many times.",
                    "Does the recursion always reach its base case? Each call must come nearer to it."),
            new Cause(
                    "run.test-failed",
                    "^Assertion(?:Failed)?Error",
                    "This test has failed.",
                    "Work this case out by hand, and compare both sides with what you get."),
            new Cause(
                    "run.divide-by-zero",
                    "ArithmeticException: / by zero",
                    "[/%]",
                    "A whole number was divided by 0.",
                    "Check that the divisor is not 0 before you divide."),
            new Cause(
                    "run.index",
                    "(?i)OutOfBoundsException: Index:? (-?\\d+),? (?:out of bounds for length|Size:) (\\d+)",
                    INDEX,
                    "There is no index $1 among $2 items: the first is 0, and the last is one less than their number.",
                    "Work the index out from the size of that same array. A loop over it starts at 0, and tests with `<`."),
            new Cause(
                    "run.null-of-window",
                    "Cannot invoke \"javax?\\.(awt|swing)\\.(Graphics|Image\\.getGraphics|image\\.BufferStrategy|Window\\.|JRootPane)"
                            + "|return value of \"javax\\.swing\\.SwingUtilities",
                    "Something on this line is `null`. If it came from a panel or a frame, as with `getGraphics()`, this is why:",
                    NoWindows.NONE + " " + NoWindows.INSTEAD),
            new Cause(
                    "run.named-null",
                    "NullPointerException.*because \"(?:[^\"<]*\\.)?([^\"<.]+)\" is null",
                    "`$1` is `null`: it has not been given an object yet.",
                    "Give it a value with `=`, or run the cell that does."),
            new Cause(
                    "run.null",
                    "NullPointerException",
                    "This line, or code that it calls, met a `null` where it needed an object. Java's own message often names it.",
                    "Test a method's result with `!= null`; and remember that a new array of objects is all `null`."),
            new Cause(
                    "run.format",
                    "^(IllegalFormat|MissingFormat|UnknownFormat|FormatFlags)",
                    "The `%` codes in the format do not fit the values: each needs one value, of its own type.",
                    "Use `%d` for a whole number, `%f` or `%.2f` for a `double`, and `%s` for anything. A per cent sign is `%%`."),
            new Cause(
                    "run.changed-in-loop",
                    "ConcurrentModificationException",
                    "The list was changed while a loop was going through it.",
                    "Add your results to a different list. To remove items, use `list.removeIf(x -> …)`, or loop over a copy: `new ArrayList<>(list)`."),
            new Cause(
                    "run.unchangeable",
                    "UnsupportedOperationException$",
                    "\\.(?:add|remove|set|put|sort|clear)\\w*",
                    "Something on this line does not allow that. Some lists, sets and maps cannot be changed once they are made.",
                    "To change such a list, make a copy first, as in `new ArrayList<>(List.of(1, 2))`."));

    private final List<Cause> causes;

    public Crashes(List<Cause> ofTheCourse) {
        causes = Stream.concat(ofTheCourse.stream(), CAUSES.stream()).toList();
    }

    /** The places run from where it was thrown outwards. */
    public Report explain(Throwable thrown, List<Place> places, Cell running) {
        String name = TypeNames.unwrapped(thrown.getClass().getName()).replaceAll(".*[.$]", "");
        Optional<Cause> cause = causeOf(thrown);
        Report report = new Report();
        // A refusal of the library's says what to do, and in a cell of one line there is no doubt where.
        if (!places.isEmpty()
                && (cause.isPresent()
                        || places.size() > 1
                        || running.text().strip().contains("\n"))) {
            String culprit = cause.map(Cause::culprit).orElse("");
            report.mark(
                    places.get(0).cell(), markOf(places.get(0), culprit.isEmpty() ? callThatThrew(thrown) : culprit));
        }
        cause.ifPresent(found ->
                report.from(found.id).say(found.problem).say(found.repair).verbatim(""));
        report.heading(name, messageOf(thrown));
        places.stream()
                .filter(place -> !place.method.isEmpty() || !place.equals(places.get(0)))
                .map(place -> described(place, running))
                .distinct()
                .limit(MAX_PLACES)
                .forEach(report::verbatim);
        return report;
    }

    /** In one line. {@code where} is empty if it was not thrown in a method of the learner's. */
    public String inBrief(Throwable thrown, String where) {
        String advice = causeOf(thrown)
                .filter(cause -> !where.isEmpty() || cause.repair.contains(NoWindows.INSTEAD))
                .map(cause -> " " + cause.problem + " " + cause.repair)
                .orElse("");
        return thrown.getClass().getSimpleName()
                + messageOf(thrown)
                + (where.isEmpty() && !advice.isEmpty() ? "." : where)
                + advice.replace("`", "");
    }

    /** A report that begins with the marked line, if there is one. */
    public static Report at(List<Place> places) {
        return places.isEmpty() ? new Report() : new Report().mark(places.get(0).cell(), markOf(places.get(0), ""));
    }

    /** What follows the exception's name. For want of a screen, Java's words are about AWT's insides or ours, and only mislead. */
    private static String messageOf(Throwable thrown) {
        String message = TypeNames.unwrapped(Objects.requireNonNullElse(thrown.getMessage(), ""))
                .replace("argand.shell.PaintedFrame", "JFrame");
        if (message.isEmpty() || needsAScreen(thrown)) {
            return "";
        }
        return ": " + Report.shortened(message, LONGEST_MESSAGE);
    }

    /** The names and messages of an exception and its causes, a line each. */
    private static String summaryOf(Throwable thrown) {
        StringBuilder summary = new StringBuilder();
        for (Throwable each : withCauses(thrown)) {
            String name = each.getClass().getSimpleName();
            // Java names what was null even inside a library, where a variable of the learner's may have that name too.
            boolean isTheirs = Stream.of(each.getStackTrace()).limit(1).anyMatch(Failures::isLearners);
            String message = each.getMessage() == null || (each instanceof NullPointerException && !isTheirs)
                    ? ""
                    : ": " + each.getMessage();
            summary.insert(0, name + message + "\n");
        }
        return summary.toString();
    }

    public static List<Throwable> withCauses(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
    }

    private static boolean needsAScreen(Throwable thrown) {
        return withCauses(thrown).stream().anyMatch(NoWindows::explains);
    }

    /** The first that fits, with its sentences filled in. */
    private Optional<Cause> causeOf(Throwable thrown) {
        if (needsAScreen(thrown)) {
            return Optional.of(NO_SCREEN);
        }
        String summary = summaryOf(thrown);
        for (Cause cause : causes) {
            Matcher match = Pattern.compile(cause.sign, Pattern.MULTILINE).matcher(summary);
            if (match.find()) {
                String problem = filled(cause.problem, match);
                return Optional.of(
                        new Cause(cause.id, cause.sign, cause.culprit, problem, filled(cause.repair, match)));
            }
        }
        return Optional.empty();
    }

    /** A pattern for the name of the library's or the JDK's method that the learner's line had called. */
    private static String callThatThrew(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !Failures.isLearners(frame))
                .reduce((inner, outer) -> outer)
                .map(frame -> "\\b" + Pattern.quote(frame.getMethodName()) + "(?=\\s*\\()")
                .orElse("");
    }

    private static String described(Place place, Cell running) {
        String line = "line " + place.line() + (place.cell.equals(running) ? "" : " of an earlier cell");
        return place.method.isEmpty() ? "  called from " + line : "  in your method " + place.method + ", " + line;
    }

    private static Span markOf(Place place, String culprit) {
        Span code = place.cell.codeSpanAt(place.position);
        List<MatchResult> found =
                place.cell.find(Pattern.compile(culprit), code).toList();
        return found.size() == 1 && !culprit.isEmpty() ? Span.of(found.get(0), 0) : code;
    }

    private static String filled(String template, Matcher match) {
        String sentence = template;
        for (int group = match.groupCount(); group > 0; group--) {
            sentence = sentence.replace("$" + group, match.group(group));
        }
        return sentence;
    }
}
