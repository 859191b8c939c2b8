package argand.shell;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the kernel alive when the learner's code fills the heap, with two blocks that their data cannot take.
 *
 * <ul>
 *   <li>Java frees the soft one just before it would throw {@code OutOfMemoryError}. That gives the kernel's threads room, and
 *       tells the learner's next checkpoint to throw.
 *   <li>The firm one is let go when their code ends, so that the next cell can be compiled. It is held only once a collection
 *       has left the heap a third full, since most kernels never need it.
 * </ul>
 */
final class Reserve {
    private static final int MEGABYTE = 1 << 20;
    private static final int SOFT_MEGABYTES = 4;
    private static final int FIRM_MEGABYTES = 20;

    private static final List<byte[]> FIRM = new ArrayList<>(FIRM_MEGABYTES);
    private static SoftReference<Object> soft = new SoftReference<>(FIRM);

    /** Any collection clears it. Reading it costs a loop next to nothing. */
    private static volatile WeakReference<Object> sign = new WeakReference<>(FIRM);

    private Reserve() {}

    static void check() {
        if (sign.get() == null) {
            afterCollection();
        }
    }

    /** Before the learner's code runs. With no room for the soft block it runs all the same, since it may be what frees memory. */
    static synchronized void hold() {
        if (Memory.freeBytes() < (FIRM_MEGABYTES + 4L * SOFT_MEGABYTES) * MEGABYTE) {
            System.gc();
        }
        if (!(soft.get() instanceof byte[]) && !renewSoft()) {
            soft = new SoftReference<>(FIRM);
        }
        if (Memory.isHalfFull()) {
            holdFirm();
        }
        sign = new WeakReference<>(new Object());
    }

    static synchronized void release() {
        FIRM.clear();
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

    private static synchronized void afterCollection() {
        if (soft.get() == null && !renewSoft()) {
            throw new OutOfMemoryError("Java heap space");
        } else if (2 * Memory.usedBytes() > Memory.freeBytes()) {
            holdFirm();
        }
        sign = new WeakReference<>(new Object());
    }

    /** Java also frees the block when it has lain unused, or when one huge array was refused. */
    private static boolean renewSoft() {
        long needed =
                Math.max(4L * SOFT_MEGABYTES * MEGABYTE, Runtime.getRuntime().maxMemory() / 10);
        if (Memory.freeBytes() < needed) {
            return false;
        }
        soft = new SoftReference<>(new byte[SOFT_MEGABYTES * MEGABYTE]);
        return true;
    }

    private static void holdFirm() {
        while (FIRM.size() < FIRM_MEGABYTES && Memory.freeBytes() > 3L * MEGABYTE) {
            FIRM.add(new byte[MEGABYTE]);
        }
    }
}
