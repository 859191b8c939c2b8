package argand;

import java.util.List;
import java.util.stream.IntStream;

/** The autopilot's promises about one frame. */
public record JourneyCheck(double detail, double unescaped) {
    public static final View START = View.of(Complex.of(-0.75, 0), 3.5).pixels(160, 90);

    /** Detail is the share of pixels whose count differs from the one to the right or below. */
    public static JourneyCheck of(Escapes frame) {
        int columns = frame.view().columns();
        int[] counts = frame.counts().toArray();
        long differing = IntStream.range(0, counts.length - columns)
                .filter(i ->
                        counts[i] != counts[i + columns] || (i % columns < columns - 1 && counts[i] != counts[i + 1]))
                .count();
        return new JourneyCheck((double) differing / counts.length, (double) frame.unescaped() / counts.length);
    }

    /** How many of the points are more than 0.01 from all the others. */
    public static long lonely(List<Complex> ends) {
        return ends.stream()
                .filter(end -> ends.stream()
                                .filter(other -> other.minus(end).abs() <= 0.01)
                                .count()
                        == 1)
                .count();
    }
}
