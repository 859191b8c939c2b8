package argand.internal.format;

import argand.internal.check.Require;
import argand.internal.files.TextFile;
import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads real and complex numbers as people type and paste them, keeping every digit. */
public final class NumberText {
    /**
     * A complex number, exactly as written.
     *
     * @param re the real part
     * @param im the imaginary part
     */
    public record Parts(BigDecimal re, BigDecimal im) {}

    public static final int MAX_CHARACTERS = 25_000;
    /** Arithmetic on 1e999999999 would fill the heap with zeros. */
    private static final int LARGEST_EXPONENT = 20_000;

    private static final String DASHES = "−‐‑‒–—―﹣－";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final Pattern DIGITS = Pattern.compile("\\d++\\.?+\\d*+|\\.\\d++");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}+(?: \\d{3}(?!\\d)){1,20}+(?:\\.\\d*+)?");
    private static final Pattern MORE_DECIMALS = Pattern.compile("(?<=\\d{3}) (\\d++)(?!\\.)");
    private static final String POWER = "10 ?(?:\\^|\\*\\*) ?(?:\\(([+-]?\\d++)\\)|\\{([+-]?\\d++)}|([+-]?\\d++))";
    private static final Pattern POWER_OF_TEN = Pattern.compile(POWER);
    private static final Pattern EXPONENT = Pattern.compile(" ?(?:[eE]([+-]?\\d++)|[xX*] ?" + POWER + ")");
    private static final Pattern SIGN = Pattern.compile(" ?([+-]) ?(-?)");
    private static final Pattern UNIT_BEFORE = Pattern.compile("[ijIJ] ?\\*? ?(?=[\\d.])");
    private static final Pattern UNIT = Pattern.compile("[ijIJ]");
    private static final Pattern UNIT_AFTER = Pattern.compile(" ?\\*? ?[ijIJ]");
    /** One number with a decimal comma, as in 0,28 and 1.000,5. With only a 0 after the comma, the pair is the same number. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+-]? ?(?:[\\d ]++|[1-9]\\d{0,2}+(?:\\.\\d{3})++)(?<! ),(?!0$)\\d[^.,;]*+");
    /** One number with a comma after its thousands, as in 1,000.5. */
    private static final Pattern THOUSANDS_COMMA = Pattern.compile("[+-]? ?[1-9]\\d{0,2}+,\\d{3}\\.[^,;]*+");

    private final String original;
    private final String kind;
    private String text = "";
    private int position;
    private boolean mayBePair;

    private NumberText(String original, String kind) {
        this.original = original;
        this.kind = kind;
    }

    /** Reads a real number; {@code name} says in a refusal what it was for. */
    public static BigDecimal real(String name, String text) {
        NumberText reader = new NumberText(Require.given(name, text), name + ", a number such as -0.75 or 1.5e-7");
        return reader.realIn(reader.cleaned());
    }

    public static Parts complex(String text) {
        NumberText reader = new NumberText(Require.given("the text", text), "a complex number such as -0.75 + 0.1i");
        String clean = reader.cleaned();
        boolean bracketed = clean.matches("(?s)\\(.*\\)|\\[.*]");
        String inner = bracketed ? clean.substring(1, clean.length() - 1).strip() : clean;
        String[] pair = inner.split("[,;]", -1);
        boolean hasUnit = UNIT.matcher(inner).find();
        if (!hasUnit) {
            reader.refuseIfOneOrTwo(inner);
        }
        boolean allHavePoints = Arrays.stream(pair).allMatch(part -> part.contains("."));
        boolean clearlyTwo = bracketed || inner.contains(";") || inner.contains(", ") || allHavePoints;
        return pair.length == 2 && clearlyTwo && !hasUnit
                ? new Parts(reader.realIn(pair[0].strip()), reader.realIn(pair[1].strip()))
                : reader.sum(inner);
    }

    /** The start of a user's text, short enough for a message. */
    public static String quoted(String text) {
        String visible = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + visible.replaceAll("\\s", " ").replaceAll("\\p{Cntrl}", TextFile.UNREADABLE) + '"';
    }

    private void refuseIfOneOrTwo(String text) {
        boolean isDecimal = DECIMAL_COMMA.matcher(text).matches();
        if (isDecimal || THOUSANDS_COMMA.matcher(text).matches()) {
            String one = isDecimal ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
            throw refusal("the comma is ambiguous; write " + quoted(one) + " for one number, or "
                    + quoted("(" + text.replace(",", ", ") + ")") + " for a real and an imaginary part");
        }
    }

    /** Plain ASCII signs, single spaces, and "10⁻⁵" as "10^-5". */
    private String cleaned() {
        if (original.length() > MAX_CHARACTERS) {
            throw refusal("it has " + Digits.grouped(original.length()) + " characters, and the most is "
                    + Digits.grouped(MAX_CHARACTERS));
        }
        StringBuilder clean = new StringBuilder();
        boolean raised = false;
        for (int c : original.codePoints().toArray()) {
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0) {
                clean.append(raised ? "" : "^").append("0123456789+-".charAt(superscript));
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                clean.append(' ');
            } else if (DASHES.indexOf(c) >= 0) {
                clean.append('-');
            } else if ("×·⋅∗".indexOf(c) >= 0) {
                clean.append('*');
            } else if (Character.getType(c) != Character.FORMAT) {
                String letter = Character.toString(c);
                boolean styled = Character.isLetter(c) || Character.isDigit(c) || "＋．（）".contains(letter);
                clean.append(styled ? Normalizer.normalize(letter, Normalizer.Form.NFKC) : letter);
            }
            raised = superscript >= 0;
        }
        return clean.toString().replaceAll(" ++", " ").strip();
    }

    private BigDecimal realIn(String part) {
        if (UNIT.matcher(part).find()) {
            throw refusal(part.matches(".*\\d.*") ? "it must be real, with no i" : "it has no digits");
        }
        start(part);
        BigDecimal sign = sign();
        BigDecimal value = magnitude().multiply(sign);
        if (position < text.length()) {
            throw unexpected();
        }
        return value;
    }

    private Parts sum(String terms) {
        start(terms);
        mayBePair = true;
        BigDecimal re = null;
        BigDecimal im = null;
        do {
            if (position > 0 && !peek(SIGN).lookingAt()) {
                throw unexpected();
            }
            BigDecimal sign = sign();
            boolean unitFirst = take(UNIT_BEFORE) != null;
            boolean unitAlone = !unitFirst && take(UNIT) != null;
            BigDecimal value = unitAlone ? sign : magnitude().multiply(sign);
            boolean imaginary = unitFirst || unitAlone || take(UNIT_AFTER) != null;
            if ((imaginary ? im : re) != null) {
                throw refusal(imaginary ? "it has two imaginary parts" : "it has two real parts; is an i missing?");
            }
            re = imaginary ? re : value;
            im = imaginary ? value : im;
        } while (position < text.length());
        return new Parts(re == null ? BigDecimal.ZERO : re, im == null ? BigDecimal.ZERO : im);
    }

    private void start(String part) {
        if (part.isEmpty()) {
            throw refusal("a number is missing");
        }
        if (part.contains(",")) {
            throw refusal("the comma is ambiguous; write a decimal with a point, as 1.5, and a pair as (1, 5)");
        }
        text = part;
        position = 0;
    }

    private BigDecimal sign() {
        Matcher sign = take(SIGN);
        boolean negative =
                sign != null && sign.group(1).equals("-") == sign.group(2).isEmpty();
        return BigDecimal.valueOf(negative ? -1 : 1);
    }

    private BigDecimal magnitude() {
        Matcher power = take(POWER_OF_TEN);
        if (power != null) {
            return BigDecimal.ONE.scaleByPowerOfTen(exponentOf(power));
        }
        Matcher first = take(THOUSANDS);
        first = first == null ? take(DIGITS) : first;
        if (first == null) {
            throw unexpected();
        }
        StringBuilder digits = new StringBuilder(first.group().replace(" ", ""));
        int firstLength = digits.length();
        for (Matcher more; first.group().contains(".") && (more = take(MORE_DECIMALS)) != null; ) {
            // Groups are all as long as the first, but for the last of three or more.
            if (mayBePair
                    && digits.length() == firstLength
                    && more.group(1).length() != firstLength - digits.indexOf(".") - 1) {
                throw refusal(
                        "the space is ambiguous; write two parts as -0.75 + 1i or (-0.75, 1), and one number with no space");
            }
            digits.append(more.group(1));
        }
        Matcher exponent = take(EXPONENT);
        return new BigDecimal(digits.toString()).scaleByPowerOfTen(exponent == null ? 0 : exponentOf(exponent));
    }

    private int exponentOf(Matcher match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        BigInteger exponent = new BigInteger(match.group(group));
        if (exponent.abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
            String largest = Digits.grouped(LARGEST_EXPONENT);
            throw refusal("the exponent must be between -" + largest + " and " + largest);
        }
        return exponent.intValue();
    }

    private Matcher peek(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length()).useTransparentBounds(true);
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher match = peek(pattern);
        if (!match.lookingAt()) {
            return null;
        }
        position = match.end();
        return match;
    }

    private IllegalArgumentException unexpected() {
        String rest = text.substring(position).strip();
        return refusal(rest.isEmpty() ? "it ends too soon" : quoted(rest) + " is not expected there");
    }

    private IllegalArgumentException refusal(String cause) {
        return new NumberFormatException("cannot read " + quoted(original) + " as " + kind + ": " + cause);
    }
}
