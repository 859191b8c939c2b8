package argand.internal.progress;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A question's cell in a saved notebook. It is known by its {@link Key}, so it counts in a copy too, and an answer to one that has been reworded does not.
 *
 * @param answers the first and the last, or none
 */
public record Question(Key key, List<SavedCell.Answer> answers) {
    /**
     * Two questions can have the same words, such as "What does this print?".
     *
     * @param text all that stands before its fold: what is asked, and any choices
     * @param earlier how many questions above it have that text
     */
    record Key(String text, List<String> answersTaken, int earlier) {}

    private static final Pattern LEAD = Pattern.compile("(?ms)^```.*?^```|^\\h*+(\\*\\*Question\\b[^*]*+\\*\\*)");
    private static final Pattern FOLD =
            Pattern.compile("(?s)<details>\\s*+<summary>\\s*+Answer\\s*+</summary>(.*?)(?:</details>|\\z)");
    private static final Pattern CHOICE = Pattern.compile("(?m)^[-*+] ++\\*\\*([A-H])[.:]?\\*\\*(.*+)$");

    private static final Pattern RIGHT = Pattern.compile("\\*\\*[^*\\n]++\\*\\*(?=\\s*+Right!)");

    /** A question's Markdown: any words that lead up to it, what stands between its label and its fold, and what is in the fold. */
    public record Parts(String preface, String asked, String replies) {}

    /** Only a cell's first question answers back. */
    public static Optional<Parts> partsOf(String markdown) {
        return allIn(markdown).stream().findFirst();
    }

    public static List<Parts> allIn(String markdown) {
        List<Parts> all = new ArrayList<>();
        Matcher lead = LEAD.matcher(markdown);
        Matcher fold = FOLD.matcher(markdown);
        int from = 0;
        while (lead.find()) {
            if (lead.group(1) != null && lead.start() >= from && fold.find(lead.end())) {
                all.add(new Parts(
                        markdown.substring(from, lead.start()).strip(),
                        markdown.substring(lead.end(), fold.start()).strip(),
                        fold.group(1).strip()));
                from = fold.end();
            }
        }
        return all;
    }

    /** Whether an answer to a question is as right or wrong for its new wording: the choices and the right answers are the same. */
    public static boolean takeSameAnswers(String markdown, String reworded) {
        return partsOf(markdown).map(Question::keysOf).equals(partsOf(reworded).map(Question::keysOf));
    }

    private static List<String> keysOf(Parts parts) {
        return Stream.concat(
                        CHOICE.matcher(parts.asked).results(),
                        RIGHT.matcher(parts.replies).results())
                .map(MatchResult::group)
                .toList();
    }

    public static List<Question> in(NotebookJson notebook) {
        List<Question> found = new ArrayList<>();
        for (SavedCell cell : notebook.textCells()) {
            partsOf(cell.source()).ifPresent(parts -> {
                long earlier = found.stream()
                        .filter(other -> other.key.text.equals(parts.asked))
                        .count();
                found.add(new Question(new Key(parts.asked, keysOf(parts), (int) earlier), cell.answers()));
            });
        }
        return found;
    }

    /** Of a learner's copies of this question, the one that got furthest. A wrong first answer in any of them came first. */
    public Question answeredAmong(List<Question> saved) {
        List<Question> answered = saved.stream()
                .filter(other -> other.key.equals(key) && other.isAnswered())
                .toList();
        Optional<SavedCell.Answer> first =
                answered.stream().map(Question::first).min(Comparator.comparing(SavedCell.Answer::isRight));
        Optional<SavedCell.Answer> last =
                answered.stream().map(Question::last).max(Comparator.comparing(SavedCell.Answer::isRight));
        return new Question(key, first.isEmpty() ? List.of() : List.of(first.orElseThrow(), last.orElseThrow()));
    }

    public boolean isAnswered() {
        return !answers.isEmpty();
    }

    public boolean isRightAtFirst() {
        return isAnswered() && first().isRight();
    }

    public boolean isRightNow() {
        return isAnswered() && last().isRight();
    }

    SavedCell.Answer first() {
        return answers.get(0);
    }

    SavedCell.Answer last() {
        return answers.get(1);
    }

    /** What is asked, as one line of plain text. */
    String prompt() {
        return PlainText.of(
                        CHOICE.matcher(key.text).replaceAll("").replaceAll("(?s)<span class=\"screen\">.*?</span>", ""))
                + (key.earlier == 0 ? "" : " (" + (key.earlier + 1) + ")");
    }

    /** A number as it is, or a choice's letter with its words. */
    String wordsFor(SavedCell.Answer answer) {
        return CHOICE.matcher(key.text)
                .results()
                .filter(choice -> choice.group(1).equals(answer.text()))
                .map(choice -> answer.text() + ": " + PlainText.of(choice.group(2)))
                .findFirst()
                .orElse(answer.text());
    }
}
