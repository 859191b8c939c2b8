package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.Node;
import com.sun.source.tree.Tree.Kind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to make a value of the type that is needed from one of the type that was found. */
record Conversions(Node value, String found, String needed) {
    /** The types are patterns. {@code $v} is the value, {@code $o} the same in brackets if need be, and {@code $t} the type needed. */
    private record Way(String from, String to, String how) {}

    private static final String NUMBER = "byte|short|int|long|float|double|Integer|Long|Double";

    /** These lose nothing, and are given as code. */
    private static final List<Way> EXACT = List.of(
            new Way("int|long", "Double", "(double) $o"),
            new Way(NUMBER, "Complex", "Complex.of($v, 0)"),
            new Way("String", "int|Integer", "Integer.parseInt($v)"),
            new Way("String", "double|Double", "Double.parseDouble($v)"),
            new Way("String", "Complex", "Complex.parse($v)"),
            new Way("String", "Path", "java.nio.file.Path.of($v)"),
            new Way(".*[^]]", "String", "String.valueOf($v)"),
            new Way("Escapes|Figure|Location", "Picture", "$o.picture()"),
            new Way("Palette", "Coloring", "Coloring.smooth($v)"),
            new Way("Color", "int", "$o.getRGB()"),
            new Way("Object", ".*", "($t) $o"));

    /** These would change the value, so the choice is the learner's. */
    private static final List<Way> IN_WORDS = List.of(
            new Way(
                    "float|double",
                    "int|long",
                    "To keep the fraction, work with `double`s. To round it, use `($t) Math.round(…)`; `($t)` alone cuts it off."),
            new Way(
                    "double",
                    "float",
                    "Use a `double`, which has more digits. Where only a `float` will do, put `(float)` before it."),
            new Way(
                    "long|int",
                    "int|char|byte|short",
                    "Not every such value fits. If this one always does, put `($t)` before it."),
            new Way("Complex", "int", "Take a part with `.re()`, `.im()` or `.abs()`, and put `(int)` before that."),
            new Way(
                    "Complex",
                    "double",
                    "Keep it as a `Complex`; or say which number you want: its modulus is `.abs()`, and its parts are `.re()` and `.im()`."),
            new Way("Complex", "[bB]oolean", "Ask a question about it, such as `$o.abs() <= 2`."),
            new Way("String", "char", "Choose one of its characters, as with `.charAt(0)` for the first."),
            new Way(NUMBER, "[bB]oolean", "Java never takes a number for true or false: compare it with something."),
            new Way("boolean", "int|double", "Choose a number for each answer, as in `… ? 1 : 0`."),
            new Way(
                    "Fractal",
                    "Picture|Figure|Escapes",
                    "A `Fractal` is only a rule. Add `.draw(view)` for its picture, or `.render(view)` for its counts."),
            new Way(
                    "View",
                    "Picture|Figure",
                    "A `View` is only a window. Draw something in it, as with `Fractal.mandelbrot().draw($v)`."),
            new Way("(?i)$t\\[]", ".*", "Pick out one item, as in `$o[0]`."),
            new Way("(?i).*List<$t.*", ".*", "Pick out one item, as in `$o.get(0)`."));

    /** Code for the value as the type that is needed. */
    List<String> exact() {
        Optional<String> respelt = respelt();
        // Text that is written out, and is not a number, cannot be parsed as one.
        return value.is(Kind.STRING_LITERAL) && needed.matches(NUMBER) && respelt.isEmpty()
                ? List.of()
                : Stream.concat(respelt.stream(), ways(EXACT)).toList();
    }

    boolean exist() {
        return !exact().isEmpty() || ways(IN_WORDS).findAny().isPresent();
    }

    /** Returns the advice that has edits. */
    List<Advice> offer(Diagnosis wrong) {
        Diagnosis here = wrong.at(value.span());
        ways(IN_WORDS).forEach(words -> here.offer("types.choice", words));
        return exact().stream()
                .map(java -> here.rewrite("types.converted", value, java))
                .toList();
    }

    private Stream<String> ways(List<Way> ways) {
        return ways.stream()
                .filter(way -> found.matches(way.from.replace("$t", Pattern.quote(needed))) && needed.matches(way.to))
                .map(way -> way.how
                        .replace("$t", needed)
                        .replace("$o", value.operand())
                        .replace("$v", value.text()));
    }

    /** The same value, written as the other type writes it. */
    private Optional<String> respelt() {
        String text = value.text();
        if (value.is(Kind.STRING_LITERAL)) {
            String inside = text.substring(1, text.length() - 1);
            return needed.equals("char")
                    ? Optional.of("'" + inside + "'")
                    : Optional.of(inside.replace("#", "0x"))
                            .filter(java -> inside.matches("-?[\\d.]+|true|false|#\\p{XDigit}{6}"));
        } else if (needed.equals("String") && value.isLiteral()) {
            return Optional.of('"' + text.replace("'", "") + '"');
        } else if (needed.equals("boolean") && text.matches("[01]")) {
            return Optional.of(String.valueOf(text.equals("1")));
        } else if (needed.equals("Complex") && value.is(Kind.NEW_CLASS)) {
            return Optional.of(text.replaceFirst("[^(]*", "Complex.of"));
        } else if (needed.equals("float") && text.matches("[-+]?[\\d._]+([eE][-+]?\\d+)?")) {
            return Optional.of(text + "f");
        }
        boolean isWhole = text.startsWith("Math.") && value.name().matches("round|floor|ceil|rint|signum");
        return isWhole && needed.matches("int|long") ? Optional.of("(" + needed + ") " + text) : Optional.empty();
    }
}
