package argand.live;

import argand.View;
import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the reader has panned and zoomed to, and the way back. */
final class Navigation {
    private static final int LONGEST_HISTORY = 500;
    private static final BigDecimal WIDEST = BigDecimal.valueOf(1e6);
    private static final MathContext WIDTH_DIGITS = new MathContext(7);
    /** A readout keeps this many digits from each end of a longer number. */
    private static final int DIGITS_AT_EACH_END = 20;
    /** Moves are rounded to about a ten-thousandth of a pixel, which keeps copied code short. */
    private static final int PLACES_BELOW_WIDTH = 7;

    private final Deque<View> history = new ArrayDeque<>();
    private @Nullable View home;
    private @Nullable View moved;

    void startAt(View view) {
        home = view;
    }

    /** Where the reader is and has been, newest first. */
    List<View> trail() {
        return Stream.concat(Stream.ofNullable(moved), history.stream()).toList();
    }

    /** Puts another picture's trail behind the start. */
    void follow(List<View> trail) {
        if (moved == null && history.isEmpty()) {
            trail.stream().limit(LONGEST_HISTORY).forEach(history::addLast);
        }
    }

    Optional<View> moved() {
        return Optional.ofNullable(moved);
    }

    /** The page has moved the picture so that the place p, in fractions of its size, is now at scale·p + (x, y). */
    void move(double scale, double x, double y, boolean beginsGesture) {
        View view = current();
        BigDecimal width = scale == 1
                ? view.exactWidth()
                : view.exactWidth()
                        .divide(BigDecimal.valueOf(scale), WIDTH_DIGITS)
                        .min(WIDEST)
                        .max(View.MIN_EXACT_WIDTH);
        if (scale != 1 && width.compareTo(view.exactWidth()) == 0) {
            return;
        }
        int places = Math.max(0, PLACES_BELOW_WIDTH - Digits.exponent(width));
        double right = (0.5 - x) / scale - 0.5;
        double up = (0.5 - (0.5 - y) / scale) * view.rows() / view.columns();
        BigDecimal re = view.centerRe().add(widths(right, view, places));
        BigDecimal im = view.centerIm().add(widths(up, view, places));
        View there = view.exactWidth(width).center(re, im);
        if (beginsGesture) {
            remember(view);
        }
        moved = there;
    }

    private static BigDecimal widths(double times, View view, int places) {
        return view.exactWidth().multiply(new BigDecimal(times)).setScale(places, RoundingMode.HALF_UP);
    }

    void goTo(View view) {
        remember(current());
        moved = view;
    }

    void back() {
        if (!history.isEmpty() && home != null) {
            // A place from before the cell was edited may have had another size.
            moved = history.pop().pixels(home.columns(), home.rows());
        }
    }

    /** Going home is one more step, so "back" undoes it. */
    void reset() {
        if (moved != null) {
            remember(moved);
        }
        moved = null;
    }

    String readout(double x, double y) {
        View view = current();
        View there = view.panPixels((x - 0.5) * view.columns(), (y - 0.5) * view.rows());
        int places = 1 - Digits.exponent(view.exactWidth().divide(BigDecimal.valueOf(view.columns()), WIDTH_DIGITS));
        return "pointer " + Digits.complex(shown(there.centerRe(), places), shown(there.centerIm(), places)) + " · "
                + magnification(view)
                + (moved == null && !history.isEmpty() ? " · Back returns to where you were" : "");
    }

    private static String shown(BigDecimal part, int places) {
        String digits = Digits.of(part.setScale(places, RoundingMode.HALF_EVEN));
        return digits.length() <= 3 * DIGITS_AT_EACH_END
                ? digits
                : digits.substring(0, DIGITS_AT_EACH_END) + "…"
                        + digits.substring(digits.length() - DIGITS_AT_EACH_END);
    }

    static String magnification(View view) {
        BigDecimal times = BigDecimal.valueOf(4).divide(view.exactWidth(), MathContext.DECIMAL64);
        return "zoom × "
                + (Digits.exponent(times) < 6
                        ? Digits.rounded(times, 3)
                        : String.format(Locale.ROOT, "%.1e", times).replaceAll("e\\+0?", "e"));
    }

    private View current() {
        View view = moved == null ? home : moved;
        if (view == null) {
            throw new IllegalArgumentException("this picture cannot be panned or zoomed");
        }
        return view;
    }

    private void remember(View view) {
        history.push(view);
        if (history.size() > LONGEST_HISTORY) {
            history.removeLast();
        }
    }
}
