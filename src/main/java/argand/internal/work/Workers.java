package argand.internal.work;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a range of work between the calling thread and a pool. The caller works too, so a render always advances,
 * however busy the pool is. Interrupting the caller stops every thread that works for it.
 */
public final class Workers {
    /** One thread's way of doing the items from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Task {
        void run(int from, int to, Runnable checkStop);
    }

    /** All cores, unless the property {@code argand.threads} asks for another number. */
    public static final int THREADS = Math.max(
            1, Integer.getInteger("argand.threads", Runtime.getRuntime().availableProcessors()));

    private static final int HELPERS = Math.max(1, THREADS - 1);
    private static final ThreadPoolExecutor POOL = new ThreadPoolExecutor(
            HELPERS, HELPERS, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon("argand-worker", work));

    /** In the kernel, a call between a learner's methods takes three times the usual stack. Unused stack costs no memory. */
    private static final long STACK_BYTES = 6 << 20;

    private final Thread caller = Thread.currentThread();
    private final AtomicInteger nextChunk = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final Progress progress;
    private final int items;
    private final int chunkSize;
    private final int chunks;
    private final Set<Thread> helpers = new HashSet<>();
    private volatile @Nullable Throwable failure;

    private Workers(Progress progress, int items, int chunkSize) {
        this.progress = progress;
        this.items = items;
        this.chunkSize = chunkSize;
        this.chunks = (items + chunkSize - 1) / chunkSize;
        this.unfinished = new CountDownLatch(chunks);
    }

    /** Does {@code items} items in chunks. Each thread gets its own task, which may therefore keep scratch space. */
    public static void share(String what, int items, int chunkSize, Supplier<Task> tasks) {
        try (Progress progress = Progress.begin(what, (items + chunkSize - 1) / chunkSize)) {
            new Workers(progress, items, chunkSize).run(tasks);
        }
    }

    /** Throws if this thread was interrupted, which is all that Jupyter's stop button does. */
    public static void checkStop() {
        if (Thread.currentThread().isInterrupted()) {
            throw stopped();
        }
    }

    /** Runs with the interrupt flag cleared, and then restores it. Java closes a socket that an interrupted thread writes to. */
    public static void uninterrupted(Runnable action) {
        boolean wasInterrupted = Thread.interrupted();
        try {
            action.run();
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    private void run(Supplier<Task> tasks) {
        Runnable help = () -> help(tasks);
        int called = Math.min(THREADS, chunks) - 1;
        for (int helper = 0; helper < called; helper++) {
            POOL.execute(help);
        }
        work(tasks);
        // While the pool is busy with other work, its queue would keep all that our tasks can reach.
        POOL.getQueue().removeIf(help::equals);
        try {
            if (failure == null) {
                unfinished.await();
            }
        } catch (InterruptedException e) {
            failure = interrupted();
        }
        if (failure != null) {
            // A helper may be in a learner's endless loop.
            synchronized (helpers) {
                helpers.forEach(Halt::request);
            }
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help(Supplier<Task> tasks) {
        synchronized (helpers) {
            helpers.add(Thread.currentThread());
        }
        try {
            work(tasks);
        } finally {
            synchronized (helpers) {
                helpers.remove(Thread.currentThread());
            }
            if (failure != null) {
                Halt.pardon(Thread.currentThread());
            }
        }
    }

    private void work(Supplier<Task> tasks) {
        Task task = null;
        Runnable checkStop = this::checkCaller;
        for (int chunk; (chunk = nextChunk.getAndIncrement()) < chunks; ) {
            try {
                if (failure == null) {
                    checkCaller();
                    task = task == null ? tasks.get() : task;
                    task.run(chunk * chunkSize, Math.min(items, (chunk + 1) * chunkSize), checkStop);
                    progress.advance(1);
                }
            } catch (RuntimeException | Error e) {
                failure = failure == null ? e : failure;
            } finally {
                unfinished.countDown();
            }
        }
    }

    private void checkCaller() {
        if (failure != null || caller.isInterrupted()) {
            throw stopped();
        }
    }

    /** What to throw when a wait is interrupted. It sets the thread's flag again. */
    public static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return stopped();
    }

    private static CancellationException stopped() {
        return new CancellationException("stopped before the picture was finished");
    }
}
