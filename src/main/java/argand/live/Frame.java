package argand.live;

import argand.Figure;
import argand.Gallery;
import argand.Picture;
import argand.internal.check.Require;
import argand.internal.files.SafeFile;
import argand.internal.text.Captions;
import argand.internal.work.Failures;
import argand.internal.work.Halt;
import argand.internal.work.NotStarted;
import argand.internal.work.Workers;
import argand.plot.Drawing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** One call of a live picture's lambda: its pictures, or else what went wrong. */
record Frame(List<Figure> figures, List<Picture> pictures, String caption, String error, Controls controls) {
    private static final int MAX_PIXELS = 4_000_000;
    private static final float JPEG_QUALITY = 0.88f;

    static Frame draw(Live live, Controls controls) {
        try {
            Figure figure = live.draw(controls);
            List<Figure> figures = figure instanceof Gallery gallery ? gallery.figures() : List.of(figure);
            List<Picture> pictures = figures.stream().map(Figure::picture).toList();
            Require.between("the number of pixels in a live picture", pixels(pictures), 1, MAX_PIXELS);
            String caption = figure instanceof Gallery gallery ? gallery.caption() : "";
            live.inputs.drawn(controls, pictures.get(0).view(), false);
            return new Frame(figures, pictures, caption, "", controls);
        } catch (RuntimeException | Error e) {
            Workers.checkStop();
            Halt.check();
            String error = e instanceof NotStarted ? NotStarted.WAITING : Failures.explain(e);
            live.inputs.drawn(controls, Optional.empty(), true);
            return new Frame(List.of(), List.of(), "", error, controls);
        }
    }

    /** The same frame for a screen of this density, or as near to it as a reasonable number of pixels allows. */
    List<Picture> sharpened(int density) {
        int affordable = Math.min(density, (int) Math.sqrt(2.0 * MAX_PIXELS / Math.max(1, pixels(pictures))));
        return affordable <= 1
                ? pictures
                : figures.stream().map(figure -> figure.picture(affordable)).toList();
    }

    /** Its words and sizes, as JSON for the page. */
    Map<String, Object> describe() {
        Map<String, Object> json = new HashMap<>(Map.of("type", "frame", "caption", caption, "error", error));
        json.put("panels", pictures.stream().map(Frame::panelOf).toList());
        json.put("note", controls.note);
        json.put("java", controls.codeToCopy());
        return json;
    }

    private static Map<String, Object> panelOf(Picture picture) {
        String caption = Captions.of(picture.caption(), picture.warning());
        return Map.of("columns", picture.columns(), "rows", picture.rows(), "alt", picture.alt(), "caption", caption);
    }

    boolean wantsAnother() {
        return error.isEmpty() && controls.wantsAnotherFrame;
    }

    /** Made of the pictures that have been drawn already. A drawing stays one, since its SVG is sharper. */
    Figure whole() {
        List<Figure> drawn = IntStream.range(0, figures.size())
                .mapToObj(i -> figures.get(i) instanceof Drawing ? figures.get(i) : pictures.get(i))
                .toList();
        return drawn.size() == 1 && caption.isEmpty()
                ? drawn.get(0)
                : Gallery.of(drawn).caption(caption);
    }

    /** What "Save PNG" gives. */
    byte[] toPng() {
        Picture whole = whole().picture();
        return (controls.located == null ? whole : whole.withLocationOf(controls.located)).toPng();
    }

    /** A moving picture goes as JPEG: several times quicker to make than PNG, and several times smaller. */
    static byte[] jpeg(Picture picture) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(JPEG_QUALITY);
        return SafeFile.inMemory(bytes -> {
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
                writer.setOutput(out);
                writer.write(null, new IIOImage(picture.toImage(), null, null), parameters);
            } finally {
                writer.dispose();
            }
        });
    }

    private static long pixels(List<Picture> pictures) {
        return pictures.stream()
                .mapToLong(picture -> (long) picture.columns() * picture.rows())
                .sum();
    }
}
