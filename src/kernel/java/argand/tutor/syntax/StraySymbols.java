package argand.tutor.syntax;

import static java.util.Map.entry;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Offers;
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
            entry("½", "0.5"));

    private static final Map<String, String> INSTEAD = Map.of(
            "√", "The square root of `x` is `Math.sqrt(x)`.",
            "#", "A comment begins with `//`, and a colour with `0x`.",
            "\\", "To divide, use `/`. A line break is `\"\\n\"`, and a comment begins with `//`.",
            "`", "Web pages put backticks around code: delete them, and the word java after the first three.");

    private StraySymbols() {}

    public static void advise(Cell cell, Offers offers) {
        // After an unclosed quotation, text and code have changed places.
        List<Token> strays = cell.tokens().stream()
                .takeWhile(token -> token.kind() != Token.Kind.UNCLOSED)
                .filter(token -> token.kind() == Token.Kind.STRAY)
                .toList();
        strays.stream().limit(1).forEach(first -> ownAdvice(cell, first, offers));
        if (offers.isEmpty() && !strays.isEmpty()) {
            Advice all = pasted(strays.get(0), strays.size(), offers).sure();
            strays.stream()
                    .filter(each ->
                            Offers.from(own -> ownAdvice(cell, each, own)).isEmpty())
                    .forEach(each -> all.replace(each.span(), typed(each)));
        }
    }

    /** For the characters that need more than another in their place. */
    private static void ownAdvice(Cell cell, Token stray, Offers offers) {
        if (stray.is("²", "³")) {
            Powers.onLine(cell, stray.start(), offers);
        } else if (INSTEAD.containsKey(stray.text())) {
            offers.problem(stray.span(), "Outside quotes, this means nothing to Java.")
                    .offer("symbols.not-java", INSTEAD.get(stray.text()));
        }
    }

    private static Advice pasted(Token stray, int count, Offers offers) {
        String name = Objects.requireNonNullElse(Character.getName(stray.text().codePointAt(0)), "unknown");
        String shown = stray.text().matches("[\\p{Z}\\p{C}]") ? "An invisible character" : "`" + stray.text() + "`";
        String typed = typed(stray);
        String repair = typed.isBlank()
                ? "Delete it, and type an ordinary space if you need one."
                : "Type `" + typed + "` on the keyboard in its place.";
        String problem = shown + " (" + name.toLowerCase(Locale.ROOT)
                + ") is not a symbol that Java knows; it may have been pasted from a web page.";
        return offers.problem(stray.span(), problem)
                .offer("symbols.pasted", repair + (count > 1 ? " This cell has " + count + " such characters." : ""));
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
