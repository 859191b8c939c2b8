package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Slow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A sample of the journeys; the benchmark "autopilot" checks every frame of all twenty down to 1e-100. */
class AutopilotTest {
    private static Stream<Location> journey(long seed) {
        return Autopilot.seeded(seed).rate(0.8).locations(JourneyCheck.START);
    }

    private static void assertWorthSeeing(Location place) {
        JourneyCheck check = JourneyCheck.of(place.fractal().render(place.view()));
        assertThat(check.detail()).as("detail at %s", place).isGreaterThanOrEqualTo(0.05);
        assertThat(check.unescaped()).as("unescaped at %s", place).isLessThanOrEqualTo(0.9);
    }

    @Test
    void twentyJourneysStayOnTheEdgeAndEndApart() {
        List<Complex> ends = new ArrayList<>();
        for (int seed = 1; seed <= 20; seed++) {
            List<Location> places = journey(seed).limit(100).toList();
            IntStream.range(7, 34).forEach(i -> assertWorthSeeing(places.get(3 * i)));
            ends.add(places.get(99).view().center());
        }
        assertThat(JourneyCheck.lonely(ends)).isGreaterThanOrEqualTo(15);
    }

    @Test
    @Slow
    void aJourneyGlidesPastTheEndOfDoubles() {
        List<Location> places = journey(10).limit(3130).toList();
        assertThat(places.get(0).view()).isEqualTo(JourneyCheck.START);
        // The first release's journey ended here, and had this hash.
        assertThat(places.subList(0, 3102).stream()
                        .map(Location::toString)
                        .reduce(0, (hash, text) -> 31 * hash + text.hashCode(), Integer::sum))
                .isEqualTo(-313_617_585);
        assertWorthSeeing(places.get(3129));
        assertThat(places).map(place -> place.fractal().limit()).isSorted();
        for (int i = 1; i < places.size(); i++) {
            View before = places.get(i - 1).view();
            View now = places.get(i).view();
            double moved = Math.hypot(
                    now.centerRe().subtract(before.centerRe()).doubleValue(),
                    now.centerIm().subtract(before.centerIm()).doubleValue());
            assertThat(moved / before.exactWidth().doubleValue())
                    .as("the move to frame %d", i)
                    .isLessThan(0.2);
        }
        IntStream.rangeClosed(1, places.size() / 150).forEach(i -> assertWorthSeeing(places.get(150 * i)));
    }

    @Slow
    @Test
    void aJourneyEndsAtTheNarrowestWidth() {
        View start = View.of("0", "1", "4e-9000").pixels(160, 90);
        List<Location> places = Autopilot.seeded(1).rate(0.8).locations(start).toList();
        assertThat(places).hasSize(7);
        assertThat(places.get(6).view().exactWidth()).isBetween(View.MIN_EXACT_WIDTH, new BigDecimal("1.05e-9000"));
    }

    @Test
    void picturesFollowTheJourneyWithoutFlicker() {
        Autopilot pilot = Autopilot.seeded(7).rate(0.96);
        List<Picture> pictures = pilot.pictures(JourneyCheck.START).limit(300).toList();
        List<Location> places = pilot.locations(JourneyCheck.START).limit(300).toList();
        assertThat(pictures)
                .map(picture -> picture.view().orElseThrow())
                .isEqualTo(places.stream().map(Location::view).toList());
        for (int i = 10; i < 297; i += 23) {
            Picture exact = places.get(i).picture();
            assertThat(FilmTest.difference(pictures.get(i), exact))
                    .as("frame %d is nearer to its own place than the place three frames on is", i)
                    .isLessThan(FilmTest.difference(places.get(i + 3).picture(), exact));
        }
        // Each frame is brighter or darker than the last by about as much as that was. Coloured one by one, they jump
        // by 6.
        double[] levels = pictures.stream().mapToDouble(FilmTest::brightness).toArray();
        assertThat(IntStream.range(1, 299)
                        .mapToDouble(i -> Math.abs(levels[i - 1] - 2 * levels[i] + levels[i + 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(2);
    }

    @Test
    void aSeedGivesTheSameJourneyEverywhere() {
        // Saved notebooks rely on this. It was the same on JDK 17 and 25, with scalar and vector lanes.
        assertThat(journey(7).skip(200).findFirst().orElseThrow())
                .hasToString(
                        "Mandelbrot set, limit 4593, centre -0.81398840767781400187519410073189830524375 + 0.17482915819619744666966492105740185570353i, width 1.4523304491083638e-19, 160 × 90 pixels");
    }

    @Test
    void theRouteDoesNotDependOnTheRateOrThePixels() {
        Function<Stream<Location>, Complex> end =
                places -> places.dropWhile(place -> place.view().width() > 1e-9)
                        .findFirst()
                        .orElseThrow()
                        .view()
                        .center();
        Complex other = end.apply(Autopilot.seeded(7).locations(JourneyCheck.START.pixels(800, 600)));
        assertThat(end.apply(journey(7)).minus(other).abs()).isLessThan(1e-9);
    }

    @Test
    void refusesABadRateOrStart() {
        assertThatThrownBy(() -> Autopilot.seeded(1)
                        .pictures(View.of(Complex.ZERO, 0.01))
                        .findFirst())
                .hasMessageContaining("shows the edge of the set");
        assertThatThrownBy(() -> Autopilot.seeded(1).rate(1))
                .hasMessage("rate must be between 0.1 and 0.9999, but was 1");
        assertThatThrownBy(() ->
                        Autopilot.seeded(1).frames(View.of(Complex.ZERO, 0.01)).findFirst())
                .hasMessageContaining("shows the edge of the set");
    }
}
