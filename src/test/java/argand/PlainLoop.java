package argand;

/** The lessons' loop, written apart from the library, as the oracle for every engine. */
public final class PlainLoop {
    private PlainLoop() {}

    /** The count, or -1 for a point that has not escaped. */
    public static int escape(double re, double im, double cRe, double cIm, double bailout, int limit) {
        int n = 0;
        while (re * re + im * im <= bailout && n < limit) {
            double nextRe = re * re - im * im + cRe;
            im = 2 * re * im + cIm;
            re = nextRe;
            n++;
        }
        return re * re + im * im <= bailout ? -1 : n;
    }

    public static int[] mandelbrot(View view, int limit) {
        int[] counts = new int[view.columns() * view.rows()];
        double centerRe = view.center().re();
        double centerIm = view.center().im();
        for (int y = 0; y < view.rows(); y++) {
            for (int x = 0; x < view.columns(); x++) {
                double re = centerRe + (x - view.columns() / 2.0) * view.width() / view.columns();
                double im = centerIm - (y - view.rows() / 2.0) * view.width() / view.columns();
                int n = escape(0, 0, re, im, 4, limit);
                counts[y * view.columns() + x] = n < 0 ? limit : n;
            }
        }
        return counts;
    }
}
