package argand.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.check.Require;
import argand.internal.files.Ffmpeg;
import argand.internal.work.ChildProcess;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Writes H.264 video in an MP4 file, which browsers and phones play, by piping frames to FFmpeg. */
public final class Mp4 {
    private static final int MIN_SIDE = 16;
    private static final int MAX_SIDE = 4096;
    /** Fractal detail would take any number of bits. This many keeps a minute at 1280 × 720 and 30 frames a second to 90 MB. */
    private static final double MAX_BITS_PER_PIXEL = 0.42;

    /** A small film may have as many bits as one with this many pixels, since they cost little. */
    private static final int SMALL_FRAME = 640 * 360;

    /** FFmpeg takes these from the frames, and ignores its own options -color_primaries and -color_trc. */
    private static final String COLORS =
            "-vf scale=out_color_matrix=bt709,format=yuv420p,setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1";

    private static final String CODEC = "-c:v libx264 -preset superfast -crf 19 -movflags +faststart -f mp4";

    private Mp4() {}

    public static void requireSize(int columns, int rows) {
        Require.between("a video's columns", columns, MIN_SIDE, MAX_SIDE);
        Require.between("a video's rows", rows, MIN_SIDE, MAX_SIDE);
    }

    /** There must be a frame, and all must be of one size. */
    public static void write(Iterator<Raster> frames, double framesPerSecond, Path file) throws IOException {
        List<String> command = new ArrayList<>(List.of(Ffmpeg.find().toString()));
        Raster first = frames.next();
        requireSize(first.columns(), first.rows());
        // Colour is kept for squares of four pixels, so the sides must be even.
        int columns = first.columns() & ~1;
        int rows = first.rows() & ~1;
        long bitRate =
                (long) (MAX_BITS_PER_PIXEL * Math.max(SMALL_FRAME, columns * rows) * Math.max(30, framesPerSecond));
        String input = String.format(
                Locale.ROOT,
                "-v error -y -f rawvideo -pix_fmt bgr0 -s %dx%d -r %f -i pipe:0",
                columns,
                rows,
                framesPerSecond);
        String options = input + " " + COLORS + " " + CODEC + " -maxrate " + bitRate + " -bufsize " + bitRate;
        command.addAll(List.of(options.split(" ")));
        command.add("file:" + file);
        // A pipe that nobody reads could fill, and stall the encoder.
        Path log = Files.createTempFile("argand-ffmpeg-", ".log");
        try (ChildProcess ffmpeg = ChildProcess.start(new ProcessBuilder(command).redirectOutput(log.toFile()))) {
            boolean fed = feed(first, frames, columns, rows, ffmpeg.process().getOutputStream());
            if (ffmpeg.await() != 0 || !fed) {
                throw new IOException("the encoder failed: " + new String(Files.readAllBytes(log), UTF_8).strip());
            }
        } finally {
            // Windows may hold it for a moment longer, which is no reason to lose the film.
            var unused = log.toFile().delete();
        }
    }

    /** Returns false if the encoder stopped listening; its log then says why. */
    private static boolean feed(Raster first, Iterator<Raster> rest, int columns, int rows, OutputStream encoder) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * columns * rows).order(ByteOrder.LITTLE_ENDIAN);
        int[] row = new int[columns];
        try (encoder) {
            for (Raster frame = first; frame != null; frame = rest.hasNext() ? rest.next() : null) {
                IntBuffer pixels = bytes.asIntBuffer();
                for (int y = 0; y < rows; y++) {
                    frame.readRow(y, row);
                    pixels.put(row);
                }
                encoder.write(bytes.array());
            }
            return true;
        } catch (IOException brokenPipe) {
            return false;
        }
    }
}
