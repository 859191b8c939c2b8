package argand.plot;

import argand.Complex;
import argand.internal.image.Lettering;
import argand.internal.text.Digits;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A diagram's marks, gathered when it is drawn. A later call can lengthen or colour an earlier mark. */
final class Marks {
    /** A long path has a dot at every point, but only this many steps are joined; more would be a slow, solid blot. */
    private static final int MAX_JOINED_STEPS = 2_000;

    /** A guide is faint, and uses up no colour. */
    private record Mark(BiConsumer<Pen, Color> shape, boolean isGuide, String label) {}

    private final List<Mark> marks = new ArrayList<>();
    private final Map<Integer, Color> chosenColors = new HashMap<>();
    private final List<List<Complex>> paths = new ArrayList<>();
    private long pointsOffPaths;

    /** The latest path that was begun. Its mark draws this very list. */
    private List<Complex> trail = new ArrayList<>();

    void add(String label, int points, BiConsumer<Pen, Color> shape) {
        marks.add(new Mark(shape, false, label));
        pointsOffPaths += points;
    }

    void addGuide(BiConsumer<Pen, Color> shape) {
        marks.add(new Mark(shape, true, ""));
        pointsOffPaths++;
    }

    void addPath(List<Complex> points, String label) {
        paths.add(points);
        add(label, 0, (pen, color) -> {
            pen.solid(points.subList(0, Math.min(points.size(), MAX_JOINED_STEPS + 1)), 1.3, color);
            pen.dots(points, points.size() > 60 ? 2 : 3, color);
            pen.dot(points.get(0), 5, color).label(points.get(0), label, color);
        });
    }

    void startAt(Complex z, String label) {
        trail = new ArrayList<>(List.of(z));
        addPath(trail, label);
    }

    void lineTo(Complex z) {
        if (trail.isEmpty()) {
            startAt(z, "");
        } else {
            trail.add(z);
        }
    }

    void colorLast(Color color) {
        chosenColors.put(marks.size() - 1, color);
    }

    long points() {
        return pointsOffPaths + paths.stream().mapToLong(List::size).sum();
    }

    /** It may be empty. */
    String warning() {
        String cut = paths.stream().anyMatch(path -> path.size() > MAX_JOINED_STEPS + 1)
                ? "Every point has a dot, but only the first " + Digits.grouped(MAX_JOINED_STEPS) + " steps are joined."
                : "";
        return (cut + " " + Lettering.warning(marks.stream().map(Mark::label))).strip();
    }

    void draw(Pen pen, List<Color> colors) {
        for (int i = 0, used = 0; i < marks.size(); i++) {
            Color usual = marks.get(i).isGuide ? pen.ink(170) : colors.get(used++ % colors.size());
            marks.get(i).shape.accept(pen, chosenColors.getOrDefault(i, usual));
        }
        pen.writeLabels();
    }
}
