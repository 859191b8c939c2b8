package argand.shell;

import argand.internal.text.Digits;
import argand.tutor.advice.Report;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notices that the heap is filling up, and makes room again by taking out what the failed code put into it. */
final class Memory {
    /** Beyond this share, Java would spend minutes collecting before it gave up. */
    private static final double ALL_BUT_FULL = 0.88;

    /** The room that compiling a cell needs. */
    private static final long BARE_MINIMUM = 24 << 20;

    private static final double LARGE = 0.1;

    /** A variable before some code ran. It does not hold the value, which the code may let go of. */
    private record Before(int identity, int length, double bytes) {
        static Before of(@Nullable Object value) {
            int length = value instanceof ArrayList<?> list
                    ? list.size()
                    : value instanceof StringBuilder text ? text.length() : 0;
            return new Before(System.identityHashCode(value), length, Weight.of(value));
        }
    }

    private final Map<Field, Before> before = new HashMap<>();

    /** Weighs these variables, before some code runs that may fill them. */
    Memory(List<Field> variables) {
        variables.forEach(field -> before.put(field, Before.of(valueOf(field))));
    }

    static boolean isAllButFull() {
        double full = ALL_BUT_FULL * Runtime.getRuntime().maxMemory();
        if (Runtime.getRuntime().maxMemory() - Reserve.freeBytes() < full) {
            return false;
        }
        try {
            long live = 0;
            for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
                MemoryUsage afterCollection = pool.getCollectionUsage();
                live += pool.getType() == MemoryType.HEAP && afterCollection != null ? afterCollection.getUsed() : 0;
            }
            return live > full;
        } catch (OutOfMemoryError e) {
            return true;
        }
    }

    /** After the code has run out of memory. Takes out what it put into these variables, and says so. No other is touched. */
    Report makeRoom(List<Field> variables, Report place) {
        Map<Field, Double> growth = new HashMap<>();
        variables.forEach(
                field -> growth.put(field, Weight.of(valueOf(field)) - (isSameObject(field) ? was(field).bytes : 0)));
        System.gc();
        List<String> done = new ArrayList<>();
        for (Map.Entry<Field, Double> grown : growth.entrySet().stream()
                .sorted(Map.Entry.<Field, Double>comparingByValue().reversed())
                .toList()) {
            Field field = grown.getKey();
            int length = isSameObject(field) ? was(field).length : 0;
            double worthEmptying = Reserve.freeBytes() < BARE_MINIMUM
                    ? BARE_MINIMUM / 8.0
                    : LARGE * Runtime.getRuntime().maxMemory();
            // A variable that the code pointed elsewhere may now share an innocent list, which must not be cleared.
            if (grown.getValue() > worthEmptying && (isSameObject(field) ? cutBack(field, length) : release(field))) {
                done.add("`" + field.getName()
                        + (length == 0 ? "` was emptied" : "` was cut back to the length that it had before"));
                System.gc();
            }
        }
        return place.heading(
                        "Out of memory.",
                        " This needs more than the "
                                + Digits.grouped(Runtime.getRuntime().maxMemory() >> 20) + " MB that Java has.")
                .say(
                        "Does a loop add to a list or to text for ever? Make sure that it moves towards its end, or ask for less.")
                .say(
                        done.isEmpty()
                                ? "Your variables are still here."
                                : "To make room, " + String.join(" and ", done)
                                        + ". Your other variables are still here.")
                .say(
                        Reserve.freeBytes() < BARE_MINIMUM
                                ? "Little memory is left. Set a large variable to `null`, or choose Kernel > Restart Kernel."
                                : "");
    }

    private Before was(Field variable) {
        return before.getOrDefault(variable, Before.of(null));
    }

    private boolean isSameObject(Field variable) {
        return was(variable).identity == System.identityHashCode(valueOf(variable));
    }

    static @Nullable Object valueOf(Field variable) {
        try {
            return variable.get(null);
        } catch (IllegalAccessException | LinkageError e) {
            return null;
        }
    }

    /** Weighing takes time, so nothing is done while the heap is half empty. */
    static void releaseIfLarge(Field variable) {
        long heap = Runtime.getRuntime().maxMemory();
        if (Reserve.freeBytes() < heap / 2 && Weight.of(valueOf(variable)) > LARGE * heap) {
            release(variable);
        }
    }

    /** Says whether it could: a primitive or final field stays as it is. */
    static boolean release(Field variable) {
        try {
            variable.set(null, valueOf(variable) instanceof String ? "" : null);
            return true;
        } catch (IllegalAccessException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Clearing leaves the variable usable, and also works if a lambda or another variable shares the list. */
    private static boolean cutBack(Field variable, int length) {
        Object value = valueOf(variable);
        try {
            if (value instanceof ArrayList<?> list) {
                list.subList(Math.min(length, list.size()), list.size()).clear();
                list.trimToSize();
            } else if (value instanceof StringBuilder text) {
                text.setLength(Math.min(length, text.length()));
                text.trimToSize();
            } else if (value instanceof Collection<?> items) {
                items.clear();
            } else if (value instanceof Map<?, ?> map) {
                map.clear();
            } else {
                return release(variable);
            }
            return true;
        } catch (UnsupportedOperationException e) {
            return release(variable);
        }
    }
}
