package argand.plot;

import argand.Complex;
import argand.internal.collect.GrowingList;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A diagram's marks. Since a call can change an earlier mark, they are kept as a list of steps, which is followed only to draw. */
final class Marks {
    static final Marks NONE = new Marks(GrowingList.empty());

    /** A long path has a dot at every point, but only this many steps are joined; more would be a slow, solid blot. */
    static final int MAX_JOINED_STEPS = 2_000;

    enum Kind {
        GUIDE,
        PATH,
        OTHER
    }

    /** {@code points} is how many it draws. */
    record Mark(
            BiConsumer<Pen, Color> shape,
            Kind kind,
            String label,
            int points,
            @Nullable Color color) {
        static Mark path(List<Complex> points, String label) {
            return new Mark((pen, color) -> drawPath(pen, points, label, color), Kind.PATH, label, points.size(), null);
        }
    }

    private final GrowingList<Consumer<Draft>> steps;

    private Marks(GrowingList<Consumer<Draft>> steps) {
        this.steps = steps;
    }

    Marks plus(Mark mark) {
        return new Marks(steps.plus(draft -> draft.marks.add(mark)));
    }

    Marks startAt(Complex z, String label) {
        return new Marks(steps.plus(draft -> draft.startAt(z, label)));
    }

    Marks lineTo(Complex z) {
        return new Marks(steps.plus(draft -> draft.lineTo(z)));
    }

    Marks colorLast(Color color) {
        return new Marks(steps.plus(draft -> draft.colorLast(color)));
    }

    boolean isEmpty() {
        return steps.size() == 0;
    }

    List<Mark> toList() {
        Draft draft = new Draft();
        steps.toList().forEach(step -> step.accept(draft));
        return draft.marks;
    }

    private static void drawPath(Pen pen, List<Complex> points, String label, Color color) {
        pen.solid(points.subList(0, Math.min(points.size(), MAX_JOINED_STEPS + 1)), 1.3, color);
        pen.dots(points, points.size() > 60 ? 2 : 3, color);
        pen.dot(points.get(0), 5, color).label(points.get(0), label, color);
    }

    private static final class Draft {
        final List<Mark> marks = new ArrayList<>();
        /** The latest path that was begun. Its mark draws this very list. */
        private List<Complex> trail = new ArrayList<>();

        private int trailIndex;

        void startAt(Complex z, String label) {
            trail = new ArrayList<>(List.of(z));
            trailIndex = marks.size();
            marks.add(Mark.path(trail, label));
        }

        void lineTo(Complex z) {
            if (trail.isEmpty()) {
                startAt(z, "");
                return;
            }
            trail.add(z);
            Mark path = marks.get(trailIndex);
            marks.set(trailIndex, new Mark(path.shape, path.kind, path.label, trail.size(), path.color));
        }

        void colorLast(Color color) {
            Mark last = marks.remove(marks.size() - 1);
            marks.add(new Mark(last.shape, last.kind, last.label, last.points, color));
        }
    }
}
