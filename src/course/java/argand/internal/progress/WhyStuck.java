package argand.internal.progress;

import argand.internal.notebook.SavedCell;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Why an exercise that was tried is not done, as the check or the tutor said it.
 *
 * @param general the same words with … for the learner's own names and numbers, so that they are equal for all who share the slip
 */
record WhyStuck(String words, String general) {
    static final WhyStuck NONE = plain("");

    /** A verdict ends with an example, which differs from learner to learner. */
    private static final Pattern EXAMPLE = Pattern.compile("(?s)(^| )For .{1,300}?, (your code gave .*|(your .*))");

    private static final Pattern CANNOT_RUN =
            Pattern.compile("Your \\S+ cannot run yet\\. (.*) The note below shows.*");
    private static final Pattern LINE_OF_CODE = Pattern.compile(" *+(\\d*+|new) ?\\|.*");
    /** Quoted code that is the same for everybody, and so tells one slip from another. */
    private static final Pattern COMMON_CODE = Pattern.compile(
            "\\W++|(int|long|double|float|boolean|char|void|String|Complex|return|if|else|while|for|new)(\\[])*+");

    static WhyStuck in(SavedCell cell) {
        if (Outputs.isEditedSinceVerdict(cell)) {
            return plain("Edited since it was last checked.");
        }
        Optional<String> verdict = Outputs.verdicts(cell).stream()
                .filter(text -> !text.startsWith(Outputs.RIGHT))
                .findFirst();
        if (verdict.isPresent()) {
            return inVerdict(verdict.get());
        }
        // The tutor words this in several ways, by where the gap is.
        if (cell.error().matches("(?s).*(semicolon|Add `;`).*") && cell.error().contains("Java says: ';' expected")) {
            return plain("An error: A semicolon is missing.");
        }
        return cell.error()
                .lines()
                .filter(line -> !line.isBlank() && !LINE_OF_CODE.matcher(line).matches())
                .findFirst()
                .map(sentence -> new WhyStuck(
                        "An error: " + sentence.replace("`", "").strip(),
                        "An error: " + withoutNames(sentence.strip())))
                .orElse(plain("Changed, but not checked."));
    }

    private static WhyStuck plain(String words) {
        return new WhyStuck(words, words);
    }

    private static WhyStuck inVerdict(String verdict) {
        if (verdict.startsWith(Outputs.NOT_STARTED)) {
            return plain("Begun, but not finished.");
        }
        String message = Layout.firstParagraph(verdict)
                .substring(verdict.indexOf('.') + 1)
                .strip();
        Matcher cannotRun = CANNOT_RUN.matcher(message);
        if (cannotRun.matches()) {
            // A verdict has no backticks, so the learner's name is known by its place in the sentence.
            String quoted = cannotRun.group(1).replaceAll("(?<=the name |called )\\S+(?=\\.$)|^[a-z]\\S*", "`$0`");
            return new WhyStuck("An error: " + cannotRun.group(1), "An error: " + withoutNames(quoted));
        }
        Matcher example = EXAMPLE.matcher(message);
        if (!example.find()) {
            return plain(message);
        } else if (example.group(3) == null) {
            return plain(
                    example.start() == 0
                            ? "Wrong results, with no known cause."
                            : message.substring(0, example.start()));
        }
        // An exception is followed by its place, which quotes the learner's line.
        String trouble = "Y" + example.group(3).substring(1).replaceFirst("(?s) \\((in [^,]++, )?line \\d.*", ".");
        return new WhyStuck(trouble, withoutNames(trouble));
    }

    private static String withoutNames(String sentence) {
        return Pattern.compile("`([^`]*+)`|\"[^\"]*+\"|-?\\b\\d++(\\.\\d++)?\\b")
                .matcher(sentence)
                .replaceAll(part -> part.group(1) != null
                                && COMMON_CODE.matcher(part.group(1)).matches()
                        ? Matcher.quoteReplacement(part.group(1))
                        : "…");
    }
}
