package argand.shell;

import argand.internal.text.Digits;
import argand.tutor.advice.Report;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** Notices that the heap is filling up, and says how things stand afterwards. It takes nothing out of the learner's data. */
final class Memory {
    /** Beyond this share, Java would spend minutes collecting before it gave up. */
    private static final double ALL_BUT_FULL = 0.88;

    private Memory() {}

    static boolean isAllButFull() {
        double full = ALL_BUT_FULL * Runtime.getRuntime().maxMemory();
        if (usedBytes() < full) {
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

    /** Garbage counts too. */
    static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    static long freeBytes() {
        return Runtime.getRuntime().maxMemory() - usedBytes();
    }

    static boolean isHalfFull() {
        return usedBytes() > freeBytes();
    }

    /** For code that has run out of memory. */
    static Report explain(Report place) {
        System.gc();
        long used = usedBytes();
        place.heading(
                        "Out of memory.",
                        " This needs more than the " + megabytes(used + freeBytes()) + " that Java has.")
                .say(
                        "Does a loop add to a list or to text for ever? Make sure that it moves towards its end, or ask for less.")
                .say("Your variables are still here, as the code left them when it stopped.");
        return !isHalfFull()
                ? place
                : place.say("So is anything that it added to them, and " + megabytes(used) + " are still in use.")
                        .say("To free a variable's memory, run the line that makes it again, or set it to `null`."
                                + " Kernel > Restart Kernel frees it all.");
    }

    private static String megabytes(long bytes) {
        return Digits.grouped(bytes >> 20) + " MB";
    }
}
