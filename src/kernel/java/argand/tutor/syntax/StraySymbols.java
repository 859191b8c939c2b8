package argand.tutor.syntax;

import static java.util.Map.entry;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.source.Cell;
import argand.tutor.source.Token;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Characters that are not Java, most of them pasted from a web page or a word processor. */
public final class StraySymbols {
    private static final Map<String, String> TYPED_AS = Map.ofEntries(
            entry("−–—‐‑‒", "-"),
            entry("×·⋅∙∗•✕", "*"),
            entry("÷∕⁄", "/"),
            entry("≤⩽", "<="),
            entry("≥⩾", ">="),
            entry("≠", "!="),
            entry("←≔", "="),
            entry("→⇒⟶↦", "->"),
            entry("“”„″«»", "\""),
            entry("‘’′´", "'"),
            entry("∞", "Double.POSITIVE_INFINITY"),
            entry("∧", "&&"),
            entry("∨", "||"),
            entry("¬", "!"),
            entry("½", "0.5"));

    private StraySymbols() {}

    public static List<Advice> advise(Cell cell) {
        // After an unclosed quotation, text and code have changed places.
        List<Token> strays = cell.tokens().stream()
                .takeWhile(token -> token.kind() != Token.Kind.UNCLOSED)
                .filter(token -> token.kind() == Token.Kind.STRAY)
                .toList();
        if (strays.isEmpty()) {
            return List.of();
        }
        Token stray = strays.get(0);
        Advice all = pasted(stray, strays.size());
        for (Token each : strays) {
            all = ownAdvice(cell, each).isEmpty() ? all.replace(each.span(), typed(each)) : all;
        }
        List<Advice> own = ownAdvice(cell, stray);
        return own.isEmpty() ? List.of(all.sure()) : own;
    }

    /** For the characters that need more than another in their place. */
    private static List<Advice> ownAdvice(Cell cell, Token stray) {
        Diagnosis unknown =
                new Diagnosis(stray.span(), "Outside quotes, `" + stray.text() + "` means nothing to Java.");
        Token next = cell.after(stray);
        return switch (stray.text()) {
            case "²", "³" -> Powers.onLine(cell, stray.start());
            case "√" -> {
                Advice root = unknown.advice("symbols.root", "The square root of `x` is `Math.sqrt(x)`.");
                yield List.of(
                        next.is("(", "")
                                ? root.with("Math.sqrt")
                                : root.with("Math.sqrt(").insert(next.end(), ")"),
                        root);
            }
            case "#" -> {
                Advice hash = unknown.advice("symbols.hash", "A comment begins with `//`, and a colour with `0x`.");
                boolean isColor = cell.text().substring(stray.end()).matches("(?s)\\p{XDigit}{6}\\b.*");
                yield List.of(hash.with(isColor ? "0x" : "//").sure());
            }
            case "\\" -> {
                Advice slash = unknown.advice(
                        "symbols.backslash",
                        "To divide, use `/`. A line break is `\"\\n\"`, and a comment begins with `//`.");
                yield List.of(slash.with("/"), slash);
            }
            case "`" ->
                List.of(
                        new Advice(
                                "symbols.backticks",
                                stray.span(),
                                "Backticks are not Java: web pages put them around code.",
                                "Delete them, and the word java after the first three. Text goes in double quotes, `\"like this\"`."));
            default -> List.of();
        };
    }

    private static Advice pasted(Token stray, int count) {
        String name = Objects.requireNonNullElse(Character.getName(stray.text().codePointAt(0)), "unknown");
        String shown = stray.text().matches("[\\p{Z}\\p{C}]") ? "An invisible character" : "`" + stray.text() + "`";
        String typed = typed(stray);
        String repair = typed.isBlank()
                ? "Delete it, and type an ordinary space if you need one."
                : "Type `" + typed + "` on the keyboard in its place.";
        return new Advice(
                "symbols.pasted",
                stray.span(),
                shown + " (" + name.toLowerCase(Locale.ROOT)
                        + ") is not a symbol that Java knows; it may have been pasted from a web page.",
                repair + (count > 1 ? " This cell has " + count + " such characters." : ""));
    }

    private static String typed(Token stray) {
        String plain = Normalizer.normalize(stray.text(), Normalizer.Form.NFKC);
        return TYPED_AS.entrySet().stream()
                .filter(entry -> entry.getKey().contains(stray.text()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(plain.matches("[ -~]+") ? plain : "");
    }
}
