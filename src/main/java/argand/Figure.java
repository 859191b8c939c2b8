package argand;

/** Anything that can be shown as a picture: in a cell, in a {@link Gallery} or as a frame. */
public interface Figure {
    /**
     * The picture with {@code density} times as many pixels each way, from 1 to 4, for a sharper screen. A figure that
     * cannot be drawn again returns the pixels that it has.
     */
    Picture picture(int density);

    default Picture picture() {
        return picture(1);
    }
}
