package argand.engine.deep;

/** Starts the pixels of a chunk in turn. They are numbered down the columns of one band of rows after another, so a chunk is a tile, whose pixels behave alike. */
final class TileOrder {
    private static final int BAND = 64;

    private final Grid grid;
    private int left;
    private int column;
    private int row;
    private int top;

    TileOrder(Grid grid) {
        this.grid = grid;
    }

    void cover(int from, int to) {
        int columns = grid.x().length;
        top = from / columns / BAND * BAND;
        int height = Math.min(BAND, grid.y().length - top);
        column = (from - top * columns) / height;
        row = top + (from - top * columns) % height;
        left = to - from;
    }

    /** Gives the plain loop the next pixel, or says that there is none. */
    boolean startNext(PixelLoop loop) {
        if (left == 0) {
            return false;
        }
        left--;
        loop.start(row * grid.x().length + column, grid.x()[column], grid.y()[row]);
        if (++row == Math.min(top + BAND, grid.y().length)) {
            column = (column + 1) % grid.x().length;
            // This is not an if, since the JIT compiler would have left out so rare a branch.
            top += BAND * (1 - Integer.signum(column));
            row = top;
        }
        return true;
    }
}
