package argand.exercise;

import argand.Complex;
import argand.Fractal;
import argand.Picture;
import argand.Pixel;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The checks for the exercises in lesson 10, Why that shape? */
public final class Lesson10 {
    private static final double TURN = 2 * Math.PI;

    private record Boxes(List<Pixel> shape, int size) {
        @Override
        public String toString() {
            return (shape.size() <= 4 ? "the pixels " + shape : "a curve of " + shape.size() + " pixels")
                    + " in boxes of side " + size;
        }
    }

    private Lesson10() {}

    /**
     * Checks the exercise "Which c?".
     *
     * @param cFor your function from a point z to the c that makes it a fixed point
     */
    public static Verdict checkFixedAt(UnaryOperator<Complex> cFor) {
        return Problem.<UnaryOperator<Complex>>solvedBy(Lesson10::cFor)
                .tryOn(TrialPoints.scattered(60, "3", "i", "1 + 2i"), z -> "z = " + z, UnaryOperator::apply)
                .term("z", z -> z)
                .term("z²", z -> z.squared().times(-1))
                .illustrated(f -> {
                    Complex z = Complex.of(-0.3, 0.3);
                    return Diagram.of(Figures.SQUARE.width(1.6).pixels(260, 260))
                            .arrow(z.squared(), "z²")
                            .arrow(z.squared(), z.squared().plus(f.apply(z)), "+ your c")
                            .point(z, "z")
                            .caption("Squaring moves z away, and your c brings it back");
                })
                .check(cFor);
    }

    /**
     * Checks the exercise "Does it attract?".
     *
     * @param attracts your test of whether a fixed point z pulls its neighbours in
     */
    public static Verdict checkAttracts(Predicate<Complex> attracts) {
        List<Complex> points =
                TrialPoints.scattered(400, "0.25", "0.6", "-0.75", "0.4+0.4i", "0.3i", "-0.45", "0.5", "-0.5i");
        return Problem.<Predicate<Complex>>solvedBy(z -> z.abs() < 0.5)
                .tryOn(points, z -> "z = " + z, Predicate::test, z -> z.abs() == 0.5)
                .ifWrongOnBoundary("With a factor of exactly 1, a nudge does not shrink, so that point does not count.")
                .drawn(f -> Picture.ofSet(Figures.SQUARE.width(2.6), f).caption("Your set"))
                .check(attracts);
    }

    /**
     * Checks the exercise "The outline".
     *
     * @param rim your function from a share of a turn, from 0 to 1, to the c on the cardioid's outline
     */
    public static Verdict checkRim(DoubleFunction<Complex> rim) {
        return Problem.<DoubleFunction<Complex>>solvedBy(share -> cFor(Complex.polar(0.5, TURN * share)))
                .tryOn(
                        List.of(0.0, 0.1, 0.25, 0.5, 0.37, 0.62, 0.85),
                        share -> "the share " + share,
                        DoubleFunction::apply)
                .drawn(f -> Diagram.over(Fractal.mandelbrot().draw(Figures.HOME))
                        .path(
                                IntStream.rangeClosed(0, 200)
                                        .mapToObj(n -> f.apply(n / 200.0))
                                        .toList(),
                                "")
                        .caption("Your curve, on top of the set")
                        .picture())
                .within(1e-6)
                .check(rim);
    }

    /**
     * Checks the exercise "Count the boxes".
     *
     * @param boxCount your function from {@code (pixels, side)} to the number of boxes of that side that hold any of them
     */
    public static Verdict checkBoxCount(ToIntBiFunction<List<Pixel>, Integer> boxCount) {
        List<Pixel> curve = IntStream.range(0, 90)
                .mapToObj(x -> new Pixel(x, 40 + (int) (35 * StrictMath.sin(x / 9.0))))
                .toList();
        List<Boxes> trials = List.of(
                new Boxes(List.of(new Pixel(0, 0), new Pixel(3, 1), new Pixel(5, 2)), 4),
                new Boxes(List.of(new Pixel(1, 9), new Pixel(9, 1), new Pixel(2, 8), new Pixel(1, 1)), 4),
                new Boxes(curve, 1),
                new Boxes(curve, 5),
                new Boxes(curve, 16));
        return Problem.<ToIntBiFunction<List<Pixel>, Integer>>solvedBy((shape, size) -> (int) shape.stream()
                        .map(p -> new Pixel(p.x() / size, p.y() / size))
                        .distinct()
                        .count())
                .tryOn(trials, Boxes::toString, (f, boxes) -> f.applyAsInt(boxes.shape, boxes.size))
                .illustrated(f -> Figures.chart("side", "boxes", 1, 12, side -> f.applyAsInt(curve, side))
                        .caption("Your count, for a wavy line"))
                .check(boxCount);
    }

    private static Complex cFor(Complex z) {
        return z.minus(z.squared());
    }
}
