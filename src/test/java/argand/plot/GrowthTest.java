package argand.plot;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Complex;
import argand.Figure;
import argand.Gallery;
import argand.Picture;
import argand.View;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** A figure that a loop adds to, one call at a time. */
class GrowthTest {
    private static final Diagram EMPTY = Diagram.of(View.of(Complex.ZERO, 4).pixels(90, 60));
    private static final Chart CHART =
            Chart.lines(Table.create(DoubleColumn.create("x", 1, 2), DoubleColumn.create("y", 1, 2)), "x", "y");

    private static <T> long bytesFor(int calls, T start, BiFunction<T, Integer, T> step) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        T figure = start;
        for (int n = 0; n < calls; n++) {
            figure = step.apply(figure, n);
        }
        return thread.getCurrentThreadAllocatedBytes() - before;
    }

    private static <T extends Figure> void assertGrowsEvenly(T start, BiFunction<T, Integer, T> step) {
        // The first call loads classes.
        bytesFor(1, start, step);
        assertThat(bytesFor(1000, start, step)).isLessThan(15 * bytesFor(100, start, step));
    }

    @Test
    void pointsTakeMemoryInProportion() {
        assertGrowsEvenly(EMPTY, (diagram, n) -> diagram.point(Complex.I));
    }

    @Test
    void colouredPointsAlongAPathTakeMemoryInProportion() {
        assertGrowsEvenly(
                EMPTY,
                (diagram, n) -> diagram.lineTo(Complex.I).point(Complex.I).color(n));
    }

    @Test
    void levelsTakeMemoryInProportion() {
        assertGrowsEvenly(CHART, (chart, n) -> chart.level(n, ""));
    }

    @Test
    void curvesTakeMemoryInProportion() {
        assertGrowsEvenly(CHART, (chart, n) -> chart.curve(x -> x, ""));
    }

    @Test
    void aGalleryTakesMemoryInProportion() {
        assertGrowsEvenly(Gallery.empty(), (gallery, n) -> gallery.with(EMPTY));
    }

    @Test
    void addingToADiagramLeavesItAsItWas() {
        Diagram path = EMPTY.startAt(Complex.ZERO, "").lineTo(Complex.I);
        Picture before = path.picture();
        assertThat(path.lineTo(Complex.ONE).color(0xFF0000).picture()).isNotEqualTo(before);
        assertThat(path.picture()).isEqualTo(before);
    }

    @Test
    void aPathGoesOnPastOtherMarks() {
        Complex dot = Complex.of(-1, -1);
        Diagram stepwise =
                EMPTY.startAt(Complex.ZERO, "a").color(0xFF00).point(dot).lineTo(Complex.I);
        Diagram atOnce =
                EMPTY.path(List.of(Complex.ZERO, Complex.I), "a").color(0xFF00).point(dot);
        assertThat(stepwise.picture()).isEqualTo(atOnce.picture());
    }
}
