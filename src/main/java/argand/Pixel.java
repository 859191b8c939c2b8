package argand;

/**
 * A place in a picture, counted from (0, 0) at the top left.
 *
 * @param x the column, growing to the right
 * @param y the row, growing downwards
 */
public record Pixel(int x, int y) {
    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
