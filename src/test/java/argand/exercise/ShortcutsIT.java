package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.jupyter.LocalKernel;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Right results by a way that the exercise rules out, and honest answers that look like them. */
class ShortcutsIT {
    @Test
    void onlyMultiplyingTwoComplexNumbersIsLeavingItToTheLibrary(@TempDir Path folder) {
        Map<String, String> verdicts = Map.of(
                "Complex.of(a, b).times(Complex.of(c, d))", "Nearly.",
                "Complex.of(a + c, b + d).pow(2).minus(Complex.of(a - c, b - d).pow(2)).times(0.25)", "Nearly.",
                "Optional.of(Complex.of(a, b)).map(Complex.of(c, d)::times).get()", "Nearly.",
                "Complex.I.times(a * d + b * c).plus(a * c - b * d)", "Right!",
                "Complex.of(a * d + b * c, 0).times(Complex.I).plus(a * c - b * d)", "Right!",
                "Complex.of(c, d).times(a).plus(Complex.of(-d, c).times(b))", "Right!",
                "Complex.of(a * c - b * d, a * d + b * c) /* not .times( */", "Right!");
        try (LocalKernel kernel = new LocalKernel(folder)) {
            kernel.run("import argand.*; import argand.exercise.*;");
            verdicts.forEach((code, verdict) -> assertThat(
                            kernel.eval("Complex product(double a, double b, double c, double d) { return " + code
                                    + "; }\nLesson01.checkProduct((a, b, c, d) -> product(a, b, c, d))"))
                    .as(code)
                    .startsWith(verdict));
            assertThat(kernel.eval("Lesson01.checkProduct((a, b, c, d) -> Complex.of(a, b).times(Complex.of(c, d)))"))
                    .startsWith("Nearly.");
            assertThat(kernel.eval("Lesson12.checkInBigBud(c -> Math.pow(c.plus(1).absSquared(), 0.5) < 0.25)"))
                    .contains("square root");
        }
    }

    @Test
    void anInputThatAWrongAnswerIgnoresIsNamed(@TempDir Path folder) {
        try (LocalKernel kernel = new LocalKernel(folder)) {
            kernel.run("import argand.*; import argand.exercise.*;");
            String check = "\nLesson02.checkIndex((x, y, columns) -> indexOf(x, y, columns))";
            assertThat(kernel.eval("int indexOf(int x, int y, int columns) { return x + 10 * y; }" + check))
                    .startsWith(
                            "Nearly. Your indexOf never uses its parameter columns. For pixel (7, 2) with 16 columns");
            assertThat(kernel.eval("int indexOf(int x, int y, int columns) { return (x + y) * columns; }" + check))
                    .startsWith("Not yet. For pixel");
        }
    }

    @Test
    void aTeacherCanRuleOutACall(@TempDir Path folder) {
        Map<String, String> verdicts = Map.of(
                "Complex cube(Complex z) { return z.pow(3); }", "Nearly. Only times.",
                "Complex third(Complex z) { return z.pow(3); } Complex cube(Complex z) { return third(z); }",
                        "Nearly. Only times.",
                "Complex cube(Complex z) { return Optional.of(z).map(Complex::squared).get().times(z); }",
                        "Nearly. Only times.",
                "Complex cube(Complex z) { return z.times(z).times(z); /* z.pow(3) */ }", "Right!",
                "Complex pow(Complex z) { return z.times(z).times(z); } Complex cube(Complex z) { return pow(z); }",
                        "Right!");
        String problem =
                "Problem.of(Problem.somePoints(), z -> z.pow(3)).ruleOut(\"Only times.\", \"pow\", \"Complex.squared\")";
        try (LocalKernel kernel = new LocalKernel(folder)) {
            kernel.run("import argand.*; import argand.exercise.*;");
            kernel.run("var cubing = " + problem + ";");
            verdicts.forEach((code, verdict) -> assertThat(kernel.eval(code + "\ncubing.check(z -> cube(z))"))
                    .as(code)
                    .startsWith(verdict));
            kernel.run(
                    "int given(int n) { return n * n; }\nvar squaring = Problem.of(List.of(2, 3), n -> given(n)).ruleOut(\"By hand.\", \"given\");");
            assertThat(kernel.eval("int square(int n) { return given(n); }\nsquaring.check(n -> square(n))"))
                    .startsWith("Nearly. By hand.");
            assertThat(kernel.run("cubing.check(z -> z.pow(3)).requireRight();").error())
                    .contains("Only times.");
            assertThat(kernel.eval(problem + ".check(z -> z.times(z).times(z))"))
                    .startsWith("Right!");
            assertThat(kernel.eval("Problem.of(List.of(1.0, 2.0), x -> x * x).check(x -> Math.pow(x, 2))"))
                    .startsWith("Right!");
        }
    }
}
