package argand.internal.format;

import argand.internal.check.Require;
import argand.internal.files.TextFile;
import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Lines of the form {@code Key: value}, with keys in any letter case. */
final class Fields {
    private final Map<String, List<String>> values = new HashMap<>();

    Fields(String text) {
        List<String> lines = TextFile.lines(text);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int colon = line.indexOf(':');
            if (colon > 0) {
                values.computeIfAbsent(normal(line.substring(0, colon)), key -> new ArrayList<>())
                        .add(line.substring(colon + 1).strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new IllegalArgumentException("line " + (i + 1) + " should be \"Key: value\", but was "
                        + NumberText.quoted(line) + "; the file may be cut short, or not be a location");
            }
        }
    }

    Optional<String> text(String key) {
        List<String> found = values.getOrDefault(normal(key), List.of());
        if (found.stream().distinct().count() > 1) {
            throw new IllegalArgumentException("it has more than one value for " + key);
        }
        return found.stream().findFirst();
    }

    BigDecimal number(String key) {
        String missing = "it has no line \"" + key + ":\"; the file may be cut short, or not be a location";
        return NumberText.real(key, text(key).orElseThrow(() -> new IllegalArgumentException(missing)));
    }

    int whole(String key, int least, int most) {
        BigDecimal number = number(key);
        // "4.000" is four thousand in much of the world.
        if (number.scale() > 0 || number.doubleValue() < least || number.doubleValue() > most) {
            throw Require.outOfRange(
                    key + ", a whole number,",
                    Digits.grouped(least),
                    Digits.grouped(most),
                    NumberText.quoted(text(key).orElseThrow()));
        }
        return number.intValueExact();
    }

    private static String normal(String key) {
        return key.strip().toLowerCase(Locale.ROOT);
    }
}
