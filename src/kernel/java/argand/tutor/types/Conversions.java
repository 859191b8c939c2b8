package argand.tutor.types;

import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.Node;
import java.util.List;
import java.util.regex.Pattern;

/** The ways to make a value of the type that is needed from one of the type that was found. */
record Conversions(Node value, String found, String needed) {
    /** The types are patterns. {@code $v} is the value, in brackets if need be, and {@code $t} the type needed. */
    private record Way(String from, String to, String how) {}

    private static final String NUMBER = "byte|short|int|long|float|double|Integer|Long|Double";

    /** These lose nothing, and are given as code. */
    private static final List<Way> EXACT = List.of(
            new Way(NUMBER, "Complex", "Complex.of($v, 0)"),
            new Way("Escapes|Figure|Location", "Picture", "$v.picture()"),
            new Way("Palette", "Coloring", "Coloring.smooth($v)"),
            new Way("Color", "int", "$v.getRGB()"));

    /** These would change the value, so the choice is the learner's. */
    private static final List<Way> IN_WORDS = List.of(
            new Way(
                    "float|double",
                    "int|long",
                    "To keep the fraction, work with `double`s. To round it, use `($t) Math.round(…)`; `($t)` alone cuts it off."),
            new Way(NUMBER, "int|float|char|byte|short", "If no digit that matters is lost, put `($t)` before it."),
            new Way(
                    "Complex",
                    NUMBER,
                    "Keep it as a `Complex`; or say which number you want: its modulus is `.abs()`, and its parts are `.re()` and `.im()`."),
            new Way(
                    "String",
                    NUMBER + "|char",
                    "Double quotes make text. A number has none, a colour begins with `0x`, and a `char` has single ones. `Double.parseDouble` reads a number from text."),
            new Way(
                    ".*",
                    "[bB]oolean",
                    "Java never takes another value for `true` or `false`: compare it with something."));

    /** Code for the value as the type that is needed. */
    private List<String> exact() {
        boolean isWhole = value.text().startsWith("Math.") && value.name().matches("round|floor|ceil|rint|signum");
        return isWhole && needed.matches("int|long") ? List.of("(" + needed + ") " + value.text()) : ways(EXACT);
    }

    void offer(Diagnosis wrong) {
        Diagnosis here = wrong.at(value.span());
        ways(IN_WORDS).forEach(words -> here.offer("types.choice", words));
        exact().forEach(java -> here.rewrite("types.converted", value, java).guess());
    }

    private List<String> ways(List<Way> ways) {
        return ways.stream()
                .filter(way -> found.matches(way.from.replace("$t", Pattern.quote(needed))) && needed.matches(way.to))
                .map(way -> way.how
                        .replace("$t", needed)
                        .replace("($v", "(" + value.text())
                        .replace("$v", value.operand()))
                .toList();
    }
}
