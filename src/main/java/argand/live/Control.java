package argand.live;

import argand.Complex;
import argand.View;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One control that a frame asked for, with its present value. */
record Control(
        Kind kind,
        String name,
        Range range,
        double value,
        List<String> options,
        @Nullable Complex point) {
    enum Kind {
        POINTER,
        PIN,
        HANDLE,
        CLICKS,
        SLIDER,
        CHOICE,
        BUTTON,
        /** A button that is never seen, for the slides to press. */
        CUE,
        VIEW,
        PLAY
    }

    record Range(double least, double most, double step) {
        static final Range NONE = new Range(0, 1, 1);

        double clamp(double value) {
            return Math.max(least, Math.min(most, value));
        }
    }

    static Control plain(Kind kind, String name) {
        return new Control(kind, name, Range.NONE, 0, List.of(), null);
    }

    static String key(Kind kind, String name) {
        return kind.name().toLowerCase(Locale.ROOT) + ":" + name;
    }

    String key() {
        return key(kind, name);
    }

    /** For the page, which knows places only as fractions of the first picture. */
    Map<String, Object> describe(@Nullable View view) {
        Map<String, Object> json = new HashMap<>(Map.of("key", key(), "name", name, "value", value));
        json.put("kind", kind.name().toLowerCase(Locale.ROOT));
        json.putAll(Map.of("min", range.least, "max", range.most, "step", range.step, "options", options));
        if (point != null && point.isFinite() && view != null) {
            Complex offset = point.minus(view.center());
            double width = Math.max(View.MIN_WIDTH, view.exactWidth().doubleValue());
            json.put("x", Range.NONE.clamp(0.5 + offset.re() / width));
            json.put("y", Range.NONE.clamp(0.5 - offset.im() / (width * view.rows() / view.columns())));
        }
        return json;
    }
}
