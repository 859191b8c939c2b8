package argand.internal.progress;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markdown with formulas, as one line for a terminal, a spreadsheet or a page that cannot typeset them. */
final class PlainText {
    private static final Pattern MARKED = Pattern.compile(
            "(?s)`(?<code>[^`]++)`|\\\\(?<dollar>\\$)|(?<tex>\\$\\$?[^$]++\\$\\$?|\\\\++[(\\[].*?\\\\++[)\\]]|\\\\begin.*\\\\end\\{.*?})"
                    + "|\\*\\*?(?<bold>[^*\\s][^*]*+)(?<!\\s)\\*\\*?|(?<picture>!\\[[^]]*+]\\([^)]*+\\)|<img[^>]*+>)|\\[(?<link>[^]]++)]\\([^)]*+\\)|</?(?:b|i|em|strong|br|kbd|span|div|font|center|p)\\b[^>]*+>|&(?:nb|em|en)sp;");

    /** A group with no other in it, and the command whose first argument it is. */
    private static final Pattern INNERMOST =
            Pattern.compile("\\\\[dt]?frac\\s*+(?<top>\\{[^{}]*+}|\\w)\\s*+(?<bottom>\\{[^{}]*+}|\\w)"
                    + "|(?<command>\\\\(?![dt]?frac)[a-zA-Z]++(?:\\[\\w++])?|[\\^_])(?<argument>\\{[^{}]*+})");

    private static final Map<String, String> SIGNS = Stream.of(
                    ("times × cdot · div ÷ pm ± mp ∓ le ≤ leq ≤ leqslant ≤ geqslant ≥ therefore ∴ bigstar ★ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ infty ∞"
                                    + " to → rightarrow → leftarrow ← gets ← mapsto ↦ Rightarrow ⇒ implies ⇒ iff ⇔ in ∈ notin ∉ subset ⊂ cup ∪ cap ∩ sum Σ prod Π int ∫"
                                    + " dots … ldots … cdots … circ ° angle ∠ sqrt √ lambda λ mid | vert | lvert | rvert | lt < gt > lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ bmod mod")
                            .split("(?<=[^a-zA-Z]) "))
            .collect(Collectors.toMap(pair -> pair.split(" ", 2)[0], pair -> pair.split(" ", 2)[1]));

    private PlainText() {}

    static String of(String markdown) {
        Matcher part = MARKED.matcher(markdown.replaceAll("(?m)^```\\w*+$", ""));
        return part.replaceAll(found -> Matcher.quoteReplacement(textOf(part)))
                .replaceAll("\\s++", " ")
                .strip();
    }

    private static String textOf(Matcher part) {
        if (part.group("tex") != null) {
            return formula(part.group("tex").replaceAll("^(\\$++|\\\\++[(\\[])|(\\$++|\\\\++[)\\]])$", ""));
        } else if (part.group("picture") != null) {
            return "[a picture]";
        } else if (part.group("bold") != null || part.group("link") != null) {
            return of(part.group(part.group("bold") != null ? "bold" : "link"));
        }
        return Stream.of(part.group("code"), part.group("dollar"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(part.group().matches("&.*|<br.*") ? " " : "");
    }

    /** A command that it does not know, such as that for a sine, is left as its name. */
    private static String formula(String latex) {
        String text = latex.replace("\\{", "⦃")
                .replace("\\}", "⦄")
                .replace("\\\\", "; ")
                .replaceAll("\\\\pmod\\s*+(\\{[^{}]*+}|\\w)", "(mod $1)")
                .replaceAll("\\\\(?:sin|cos|tan|log|ln|arg|exp)(?=\\\\)", "$0 ")
                .replaceAll(
                        "\\\\(?:begin|end)\\{[^}]*+}|\\\\(?:left|right|[bB]igg?|displaystyle|limits)(?![a-zA-Z])\\.?|\\\\!",
                        "")
                .replaceAll("\\\\[,;: ]|\\\\q?quad|[&~]", " ");
        for (Matcher group = INNERMOST.matcher(text); group.find(); group.reset(text)) {
            text = text.substring(0, group.start()) + groupOf(group) + text.substring(group.end());
        }
        return Pattern.compile("\\\\([a-zA-Z]++|.)")
                .matcher(text)
                .replaceAll(PlainText::signOf)
                .replaceAll("[{}]", "")
                .replace('⦃', '{')
                .replace('⦄', '}')
                .replaceAll("\\^2(?!\\d)", "²")
                .replaceAll("\\^3(?!\\d)", "³")
                .replace("^°", "°")
                .replace('-', '−');
    }

    private static String groupOf(Matcher group) {
        if (group.group("top") != null) {
            return bracketed(group.group("top")) + "/" + bracketed(group.group("bottom"));
        }
        String command = group.group("command");
        String inside = group.group("argument").replaceAll("[{}]", "");
        if (command.matches("\\\\(text|math|operatorname|bold).*")) {
            return inside;
        } else if (command.matches("\\\\(bar|overline)")) {
            return "conj(" + inside + ")";
        }
        return command + (command.matches("[\\^_]") ? bracketed(inside) : "(" + inside + ")");
    }

    private static String bracketed(String group) {
        String inside = group.replaceAll("[{}]", "").strip();
        return inside.matches("-?(\\d++|\\w|\\\\[a-zA-Z]++)") ? inside : "(" + inside + ")";
    }

    private static String signOf(MatchResult command) {
        String name = command.group(1);
        try {
            return SIGNS.containsKey(name)
                    ? SIGNS.get(name)
                    : Character.toString(Character.codePointOf(
                            "GREEK " + (Character.isUpperCase(name.charAt(0)) ? "CAPITAL" : "SMALL") + " LETTER "
                                    + name.replaceFirst("^var", "").toUpperCase(Locale.ROOT)));
        } catch (IllegalArgumentException notGreek) {
            return Matcher.quoteReplacement(name);
        }
    }
}
