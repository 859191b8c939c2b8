package argand;

import argand.internal.check.Require;
import argand.internal.collect.GrowingList;
import argand.internal.image.Lettering;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Figures side by side, each with its own caption.
 *
 * <pre>{@code
 * Gallery.of(before.caption("Before"), after.caption("After"))
 *
 * Gallery gallery = Gallery.empty();
 * for (int limit = 1; limit <= 3; limit++) gallery = gallery.with(mandelbrot.limit(limit).draw(view));
 * }</pre>
 */
public final class Gallery implements Figure {
    private static final int MAX_FIGURES = 1000;
    private static final int GAP = 12;
    private static final int TEXT_SIZE = 13;
    private static final int USUAL_WIDTH = 720;

    private static final int WIDEST_ROW = 1000;

    private final GrowingList<Figure> figures;
    private final String caption;

    private Gallery(GrowingList<Figure> figures, String caption) {
        this.figures = figures;
        this.caption = caption;
    }

    /**
     * A gallery that shows these figures side by side.
     *
     * @param figures the pictures, diagrams or other figures, in order
     * @throws IllegalArgumentException if there are none, or more than 1,000
     */
    public static Gallery of(Figure... figures) {
        return of(Arrays.asList(figures));
    }

    /**
     * A gallery that shows the figures in a list side by side.
     *
     * @param figures the pictures, diagrams or other figures, in order
     * @throws IllegalArgumentException if there are none, or more than 1,000
     */
    public static Gallery of(List<? extends Figure> figures) {
        Require.between("the number of figures", figures.size(), 1, MAX_FIGURES);
        Gallery gallery = empty();
        for (Figure figure : figures) {
            gallery = gallery.with(figure);
        }
        return gallery;
    }

    /** A gallery with nothing in it yet, for a loop to fill by {@link #with}. */
    public static Gallery empty() {
        return new Gallery(GrowingList.empty(), "");
    }

    /**
     * The same gallery, with one more figure at its end. Keep the result: {@code gallery = gallery.with(picture)}.
     *
     * @param figure the picture, diagram or other figure to add
     * @throws IllegalArgumentException if it would be the 1,001st
     */
    public Gallery with(Figure figure) {
        Require.between("the number of figures", figures.size() + 1, 1, MAX_FIGURES);
        return new Gallery(figures.plus(Require.given("each figure", figure)), caption);
    }

    /**
     * The same gallery, with these words beneath it all.
     *
     * @param text the caption
     */
    public Gallery caption(String text) {
        return new Gallery(figures, Require.given("the caption", text));
    }

    /** The words beneath the whole gallery, or an empty string if there are none. */
    public String caption() {
        return caption;
    }

    /** The figures in order, as a list that cannot be changed. */
    public List<Figure> figures() {
        return figures.toList();
    }

    /**
     * A picture of all the figures and their captions on one white sheet, which can be saved. It carries the first {@link Location} among them.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the gallery is empty, the density is not from 1 to 16, or the picture would be
     *     too large
     */
    @Override
    public Picture picture(int density) {
        List<Figure> all = figures();
        if (all.isEmpty()) {
            throw new IllegalArgumentException(
                    "the gallery is empty; to add to it, keep what with returns: gallery = gallery.with(picture)");
        }
        List<Picture> pictures = all.stream().map(Figure::picture).toList();
        int widest = pictures.stream().mapToInt(Picture::columns).max().orElseThrow();
        // Words and gaps grow with large pictures, which are shown or printed smaller.
        double scale = Math.max(1, (double) widest / USUAL_WIDTH);
        int gap = (int) (GAP * scale);
        double textSize = Math.min(TEXT_SIZE * scale, widest / 2.0);
        List<List<String>> captions = pictures.stream()
                .map(picture -> Lettering.wrapped(picture.caption(), textSize, widest))
                .toList();
        int lines = captions.stream().mapToInt(List::size).max().orElseThrow();
        int cellWidth = gap + widest;
        int cellHeight = gap
                + (int) Math.ceil(lines * (textSize * Lettering.LINE_HEIGHT) + gap / 2.0)
                + pictures.stream().mapToInt(Picture::rows).max().orElseThrow();
        int across = Math.max(1, Math.min(pictures.size(), WIDEST_ROW / cellWidth));
        int rows = gap + (pictures.size() + across - 1) / across * cellHeight;
        BufferedImage sheet = Lettering.sheet(gap + across * cellWidth, rows, Require.density(density), g -> {
            for (int i = 0; i < pictures.size(); i++) {
                Picture picture = pictures.get(i);
                int left = gap + i % across * cellWidth;
                int top = gap + i / across * cellHeight;
                Picture sharp = density == 1 ? picture : all.get(i).picture(density);
                g.drawImage(sharp.toImage(), left, top, picture.columns(), picture.rows(), null);
                Lettering.write(g, captions.get(i), textSize, left, top + picture.rows() + gap / 2.0);
            }
        });
        Picture whole = Picture.of(sheet)
                .caption(caption)
                .alt(pictures.stream().map(Picture::alt).collect(Collectors.joining("; ")))
                .warning(Lettering.warning(pictures.stream().map(Picture::caption)));
        for (Picture picture : pictures) {
            whole = whole.carriesLocation() ? whole : whole.withLocationOf(picture);
            whole = whole.warning(whole.warning().or(picture::warning).orElse(""));
        }
        return whole;
    }

    /**
     * Whether the other gallery has equal figures in the same order, whatever its caption says.
     *
     * @param other the object to compare with
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gallery gallery && figures().equals(gallery.figures());
    }

    @Override
    public int hashCode() {
        return figures().hashCode();
    }

    @Override
    public String toString() {
        return (caption.isEmpty() ? "" : caption + " ") + figures();
    }
}
