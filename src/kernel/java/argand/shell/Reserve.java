package argand.shell;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that it is the learner's code that runs out of memory, and not a thread that the kernel needs. Java frees a
 * softly held block just before it would throw {@code OutOfMemoryError}. That gives the other threads room, and tells the
 * learner's next checkpoint to throw.
 */
final class Reserve {
    private static final int BYTES = 4 << 20;
    private static final int ROOM_TO_RENEW = 4 * BYTES;
    private static final Object NEVER_FREED = new Object();

    @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"}) // It is what keeps the block.
    private static @Nullable SoftReference<Object> block;

    /** The same block. Reading a weak reference costs a loop next to nothing, whereas a soft one is written to. */
    private static volatile WeakReference<Object> sign = new WeakReference<>(NEVER_FREED);

    private Reserve() {}

    static void check() {
        if (sign.get() == null && !renew()) {
            throw new OutOfMemoryError("Java heap space");
        }
    }

    /** Before each cell. If there is no room, the cell runs with no reserve, since it may be the one that frees memory. */
    static synchronized void prepare() {
        Object held = sign.get();
        if ((held == null || held.equals(NEVER_FREED)) && !renew()) {
            sign = new WeakReference<>(NEVER_FREED);
        }
    }

    /** Java frees what is softly held, such as the compiler's caches, only before it would run out. So ask for more than there can be. */
    static void dropSoftReferences() {
        try {
            long[] unused = new long
                    [(int) Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Long.BYTES)];
        } catch (OutOfMemoryError expected) {
            // They are gone now.
        }
    }

    static long freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    /** Java also frees the block when it has lain unused, or when one huge array was refused. */
    private static synchronized boolean renew() {
        if (freeBytes() < Math.max(ROOM_TO_RENEW, Runtime.getRuntime().maxMemory() / 10)) {
            return false;
        }
        byte[] bytes = new byte[BYTES];
        block = new SoftReference<>(bytes);
        sign = new WeakReference<>(bytes);
        return true;
    }
}
