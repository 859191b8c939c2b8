package argand.internal.progress;

import argand.internal.progress.Attempt.State;
import argand.internal.progress.ClassProgress.Exercise;
import argand.internal.progress.ClassProgress.Learner;
import argand.internal.progress.ClassProgress.Result;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class's progress for a terminal, and for a spreadsheet. */
public final class ProgressText {
    /** Excel reads a file as UTF-8 only if it starts with a byte-order mark. */
    private static final String CSV_START = "\uFEFFlearner,notebooks,done,tried,";

    private static final String CSV_REST_OF_FIELD = "(?:[^\"]|\"\")*+\"";
    private static final Pattern CSV = Pattern.compile(CSV_START + "(?:,?\"" + CSV_REST_OF_FIELD + ")++\r\n" + "(?:\""
            + CSV_REST_OF_FIELD + "(?:,\\d++){3}(?:,\"(?:not|tried|done|right)" + CSV_REST_OF_FIELD + ")++\r\n)++");

    private static final int EXERCISES_IN_SUMMARY = 5;

    private ProgressText() {}

    public static String summary(ClassProgress progress) {
        List<String> lines = new ArrayList<>(List.of(headline(progress)));
        for (Exercise exercise : Iterables.limit(progress.hardest(), EXERCISES_IN_SUMMARY)) {
            ClassProgress.Mistake commonest = progress.mistakesAt(exercise).get(0);
            lines.add(progress.count(exercise, State.TRIED) + " stuck at " + exercise.title() + ", "
                    + commonest.learners().size() + " of them with: " + commonest.words());
        }
        progress.learners().stream()
                .filter(learner -> learner.notebooks() == 0)
                .forEach(learner -> lines.add("No notebook from " + learner.name() + "."));
        progress.passedOver().forEach(note -> lines.add("Passed over " + note));
        // A name could hold the codes that steer a terminal.
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).collect(Collectors.joining("\n"));
    }

    static String headline(ClassProgress progress) {
        List<Learner> learners = progress.learners();
        List<Poll> polls = progress.questions();
        String exercises = learners.size() + (learners.size() == 1 ? " learner" : " learners")
                + ". Notebooks read: " + sum(learners, Learner::notebooks)
                + ". Exercises done: " + sum(learners, learner -> learner.count(State.DONE))
                + ". Tried but not done: " + sum(learners, learner -> learner.count(State.TRIED)) + ".";
        String questions =
                " Questions answered: " + sum(polls, poll -> poll.answered().size()) + ", and right at the first try: "
                        + sum(polls, poll -> poll.count(Question::isRightAtFirst)) + ".";
        return polls.isEmpty() ? exercises : exercises + questions;
    }

    private static <T> long sum(List<T> items, ToLongFunction<T> amount) {
        return items.stream().mapToLong(amount).sum();
    }

    public static String csv(ClassProgress progress) {
        StringBuilder csv = new StringBuilder(CSV_START
                + fields(Stream.concat(
                        progress.exercises().stream().map(Exercise::title),
                        progress.questions().stream()
                                .map(poll -> "Question: " + poll.question().prompt()))));
        for (Learner learner : progress.learners()) {
            csv.append(field(learner.name()) + "," + learner.notebooks() + "," + learner.count(State.DONE) + ","
                            + learner.count(State.TRIED) + ",")
                    .append(fields(Stream.concat(
                            progress.exercises().stream().map(learner::at).map(ProgressText::words),
                            progress.questions().stream()
                                    .map(poll -> words(poll.question().answeredAmong(learner.answered()))))));
        }
        return csv.toString();
    }

    /** False once a column of grades has been added, or a spreadsheet has saved it in its own way. */
    public static boolean looksLikeCsv(String text) {
        return CSV.matcher(text).matches();
    }

    static String words(Result result) {
        return result.state().words
                + (result.slip().words().isEmpty() ? "" : ": " + result.slip().words());
    }

    private static String words(Question question) {
        if (!question.isAnswered()) {
            return "not answered";
        } else if (question.isRightAtFirst() && question.isRightNow()) {
            return "right at first";
        }
        return (question.isRightNow() ? "right in the end" : "not right") + ": first "
                + question.first().text() + ", last " + question.last().text();
    }

    private static String fields(Stream<String> texts) {
        return texts.map(ProgressText::field).collect(Collectors.joining(",", "", "\r\n"));
    }

    /** A spreadsheet works out a field that starts like a formula, even in quotes, unless an apostrophe comes first. */
    private static String field(String text) {
        return '"' + text.replaceFirst("^(?=\\s*[=+\\-@＝＋－＠]|[\\t\\r\\n])", "'").replace("\"", "\"\"") + '"';
    }
}
