package argand.live;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Complex;
import argand.Fractal;
import argand.View;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FractalSceneTest {
    private static final View NECK = View.of(Complex.of(-0.75, 0.002), 0.0004).pixels(48, 48);
    private static final int PREVIEW = 4;
    private static final int FULL = 1;

    private final FractalScene scene = new FractalScene(Fractal.mandelbrot(), NECK);

    private String noteAt(View view, int blockSize) {
        Controls controls = new Controls(
                new Inputs.Snapshot(
                        Map.of(),
                        Map.of(),
                        Set.of(),
                        List.of(),
                        Optional.of(view),
                        false,
                        new BackgroundSearch(to -> {})),
                place -> place.blocks(blockSize));
        scene.draw(controls);
        return controls.note;
    }

    private static String ownNote(View view) {
        return "limit " + Fractal.mandelbrot().limitFor(view);
    }

    @Test
    void aPreviewBorrowsTheLastLimitAndTheFullFrameFindsItsOwn() {
        View panned = View.of(Complex.of(-0.75, 0.001), 0.0002).pixels(48, 48);
        assertThat(ownNote(panned)).isNotEqualTo(ownNote(NECK));
        assertThat(noteAt(NECK, PREVIEW)).isEqualTo(ownNote(NECK));
        assertThat(noteAt(panned, PREVIEW)).isEqualTo(ownNote(NECK));
        assertThat(noteAt(panned, FULL)).isEqualTo(ownNote(panned));
    }

    @Test
    void aLongZoomOfPreviewsDoesNotFadeToBlack() {
        View wide = NECK.width(0.1);
        assertThat(noteAt(wide, FULL)).isNotEqualTo(ownNote(NECK));
        assertThat(noteAt(NECK, PREVIEW)).isEqualTo(ownNote(NECK));
    }
}
