package argand.exercise;

import argand.Complex;
import argand.internal.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;

/**
 * Takes a wrong mapping apart. It measures the size of a pixel, the middle and the centre one by one, so that one slip cannot hide another.
 */
final class MappingFaults {
    /** Odd sizes show a dropped half. */
    private static final List<Scene> SCENES =
            List.of(new Scene(21, 13, Complex.of(0.7, 0.4), 3.15, 0), new Scene(30, 50, Complex.of(-1.1, 0.3), 0.7, 0));

    private final Lesson02.Mapping mapping;
    private final double leeway;
    private final List<String> faults = new ArrayList<>();

    private MappingFaults(Lesson02.Mapping mapping, double leeway) {
        this.mapping = mapping;
        this.leeway = leeway;
    }

    /** {@code leeway} is how many pixels the middle may be out. */
    static Optional<String> in(Lesson02.Mapping mapping, double leeway) {
        MappingFaults found = new MappingFaults(mapping, leeway);
        var unused = GuardedRun.of(Executors.callable(found::measure));
        return Optional.of(String.join(" ", found.faults)).filter(words -> !words.isEmpty());
    }

    private void measure() {
        if (!always(
                s -> move(s, 8, 5)
                        .minus(move(s, 1, 0).times(8).plus(move(s, 0, 1).times(5)))
                        .abs(),
                s -> 0)) {
            return;
        } else if (!always(
                s -> Math.abs(move(s, 1, 0).im()) + Math.abs(move(s, 0, 1).re()), s -> 0)) {
            faults.add("The real part must come from x alone, and the imaginary part from y alone.");
            return;
        }
        ToDoubleFunction<Scene> across = s -> move(s, 1, 0).re();
        ToDoubleFunction<Scene> down = s -> -move(s, 0, 1).im();
        if (always(across, s -> 0) || always(down, s -> 0)) {
            faults.add(
                    "Pixels that are side by side, or one above the other, get the same point. Do you use both x and y? Dividing two ints drops the fraction.");
            return;
        } else if (across.applyAsDouble(SCENES.get(0)) < 0) {
            faults.add("The picture is mirrored: the real part must grow with x.");
        }
        if (down.applyAsDouble(SCENES.get(0)) < 0) {
            faults.add(Wording.NOT_FLIPPED);
        }
        size("wide", across);
        if (!always(s -> Math.abs(down.applyAsDouble(s)), s -> Math.abs(across.applyAsDouble(s)))) {
            size("tall", down);
        }
        middle("x", "columns", Scene::columns, s -> -at(s, 0, 0, Complex.ZERO).re() / across.applyAsDouble(s));
        middle("y", "rows", Scene::rows, s -> at(s, 0, 0, Complex.ZERO).im() / down.applyAsDouble(s));
        center("real", Complex::re);
        center("imaginary", Complex::im);
    }

    private void size(String way, ToDoubleFunction<Scene> move) {
        ToDoubleFunction<Scene> size = s -> Math.abs(move.applyAsDouble(s));
        firstUnlike(size, Scene::scale, 0)
                .ifPresent(s -> faults.add("With width " + Digits.of(s.width()) + " and " + s.columns()
                        + " columns, your pixels are " + Digits.rounded(size.applyAsDouble(s), 4) + " " + way
                        + ". They are square, so width / columns serves both ways."));
    }

    private void middle(String axis, String name, ToDoubleFunction<Scene> pixels, ToDoubleFunction<Scene> middle) {
        ToDoubleFunction<Scene> half = s -> pixels.applyAsDouble(s) / 2;
        firstUnlike(middle, half, leeway)
                .ifPresent(s -> faults.add("With " + Digits.of(pixels.applyAsDouble(s)) + " " + name + ", you measure "
                        + axis + " from " + Digits.rounded(middle.applyAsDouble(s) + 0.0, 3) + ". The middle is at "
                        + name + " / 2.0, since a pixel stands for its top left corner."));
    }

    private void center(String name, ToDoubleFunction<Complex> part) {
        ToDoubleFunction<Scene> added =
                s -> part.applyAsDouble(at(s, 0, 0, s.center()).minus(at(s, 0, 0, Complex.ZERO)));
        if (!always(added, s -> part.applyAsDouble(s.center()))) {
            faults.add("The " + name + " part of center is "
                    + (always(added, s -> 0)
                            ? "never added."
                            : "not added as it is. Add it last, once the pixels have become units."));
        }
    }

    private Complex at(Scene scene, int x, int y, Complex center) {
        return mapping.apply(x, y, scene.columns(), scene.rows(), center, scene.width());
    }

    private Complex move(Scene scene, int x, int y) {
        return at(scene, x, y, Complex.ZERO).minus(at(scene, 0, 0, Complex.ZERO));
    }

    private static boolean always(ToDoubleFunction<Scene> measured, ToDoubleFunction<Scene> expected) {
        return firstUnlike(measured, expected, 0).isEmpty();
    }

    private static Optional<Scene> firstUnlike(
            ToDoubleFunction<Scene> measured, ToDoubleFunction<Scene> expected, double slack) {
        return SCENES.stream()
                .filter(s -> !(Math.abs(measured.applyAsDouble(s) - expected.applyAsDouble(s)) < slack + 1e-7))
                .findFirst();
    }
}
