package argand.bench;

import argand.Coloring;
import argand.Complex;
import argand.Escapes;
import argand.Fractal;
import argand.Palette;
import argand.Picture;
import argand.PlainLoop;
import argand.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH measures. {@link RenderTimes} runs it and works out the ratios. */
@State(Scope.Benchmark)
public class RenderJmh {
    static final int LIMIT = 2000;
    static final Map<String, View> VIEWS = Map.of(
            "seahorse",
                    View.of(Complex.of(-0.743643887037151, 0.13182590420533), 2e-4)
                            .pixels(800, 600),
            "home", View.of(Complex.of(-0.75, 0), 3.5).pixels(800, 600),
            "seahorse×10",
                    View.of(Complex.of(-0.743643887037151, 0.13182590420533), 2e-4)
                            .pixels(2530, 1897));

    static View view(String name) {
        return Objects.requireNonNull(VIEWS.get(name));
    }

    @Param("seahorse")
    public String place = "";

    private View view;
    private Escapes escapes;
    private Picture picture;

    @Setup
    public void checkTheCounts() {
        view = view(place);
        escapes = tuned();
        picture = color();
        if (!Arrays.equals(escapes.counts().toArray(), baseline())) {
            throw new IllegalStateException("the tuned counts are not the plain loop's");
        }
    }

    @Benchmark
    public int[] baseline() {
        return PlainLoop.mandelbrot(view, LIMIT);
    }

    @Benchmark
    public Escapes tuned() {
        return Fractal.mandelbrot().limit(LIMIT).render(view);
    }

    @Benchmark
    public Picture color() {
        return escapes.color(Coloring.smooth(Palette.SUNRISE));
    }

    @Benchmark
    public byte[] png() {
        return picture.toPng();
    }

    @Benchmark
    public byte[] pngByImageIo() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(picture.toImage(), "png", bytes);
        return bytes.toByteArray();
    }
}
