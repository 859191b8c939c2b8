package argand.internal.work;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** How far a piece of work has got, for anyone who cares to look. Only a thread's outermost piece is listed. */
public final class Progress implements AutoCloseable {
    private static final Map<Thread, Progress> UNDER_WAY = new ConcurrentHashMap<>();

    private final Thread thread = Thread.currentThread();
    private final long start = System.nanoTime();
    private final AtomicLong done = new AtomicLong();
    private final String what;
    private final long total;
    private volatile String note = "";
    private boolean closed;
    private Runnable onClose = () -> {};

    private Progress(String what, long total) {
        this.what = what;
        this.total = total;
    }

    /** A total of 0 means that it is not known. */
    public static Progress begin(String what, long total) {
        Progress progress = new Progress(what, total);
        UNDER_WAY.putIfAbsent(progress.thread, progress);
        return progress;
    }

    /** Says what a thread's work is waiting for, or with "" that it no longer is. */
    public static void note(Thread thread, String text) {
        Progress progress = of(thread);
        if (progress != null) {
            progress.note = text;
        }
    }

    public static @Nullable Progress of(Thread thread) {
        return UNDER_WAY.get(thread);
    }

    public static List<Progress> underWay() {
        return List.copyOf(UNDER_WAY.values());
    }

    public void advance(long amount) {
        done.addAndGet(amount);
    }

    /** Such as "Rendering: 40%". */
    public String inWords() {
        return what + ": " + (total > 0 ? 100 * done() / total + "%" : done() + " so far")
                + (note.isEmpty() ? "" : ", at " + note);
    }

    public long done() {
        return done.get();
    }

    public long total() {
        return total;
    }

    public Thread thread() {
        return thread;
    }

    public Duration age() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Runs {@code show} unless the work is over; if it ran, {@code hide} runs before the work's thread goes on. */
    public synchronized void report(Runnable show, Runnable hide) {
        if (!closed) {
            show.run();
            onClose = hide;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        UNDER_WAY.remove(thread, this);
        onClose.run();
    }
}
