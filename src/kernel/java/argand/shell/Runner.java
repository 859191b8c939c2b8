package argand.shell;

import argand.internal.work.Halt;
import argand.internal.work.Workers;
import argand.live.Session;
import argand.tutor.advice.Report;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a learner's code on another thread, and ends it on the stop button or when the heap is all but full. */
final class Runner {
    /** What the code gave, or else what it threw. */
    record Outcome(@Nullable Object value, @Nullable Throwable thrown) {}

    private static final String THREAD_NAME = "argand-cell";
    private static final long POLL_MILLIS = 20;
    /** Looking at the heap loads many classes, which a quick cell should not wait for. */
    private static final Duration WATCH_HEAP_AFTER = Duration.ofSeconds(1);

    private final Duration timeout;
    private ExecutorService threads = newThreads();
    private volatile @Nullable String stopReason;
    private volatile boolean inCell;

    /** A timeout of zero is none. */
    Runner(Duration timeout) {
        this.timeout = timeout;
    }

    void beginCell() {
        stopReason = null;
        inCell = true;
        // A live picture's code may have taken it.
        Reserve.release();
    }

    void endCell() {
        inCell = false;
    }

    /** The reason is a sentence to show, or empty for the stop button. It may be called from any thread. */
    void stop(String reason) {
        stopReason = reason;
        if (!inCell) {
            // The next cell may begin meanwhile.
            Halt.endLearnersCode(
                    thread -> isNotLive(thread) && !thread.getName().equals(THREAD_NAME));
        }
    }

    void checkStop() throws CellFailure {
        String reason = stopReason;
        if (reason != null) {
            throw stopped(reason, true);
        }
    }

    Outcome run(Callable<@Nullable Object> code) throws CellFailure {
        checkStop();
        Task task = new Task(code);
        try {
            Reserve.hold();
            return await(task);
        } catch (OutOfMemoryError whileWatching) {
            // This thread may be the one that finds no room.
            Reserve.release();
            return outOfMemory(task);
        } finally {
            Reserve.release();
        }
    }

    private Outcome await(Task task) throws CellFailure {
        threads.execute(task);
        long start = System.nanoTime();
        while (!task.isDoneSoon()) {
            long age = System.nanoTime() - start;
            if (!timeout.isZero() && age > timeout.toNanos()) {
                stopReason = "The cell ran for longer than IJAVA_TIMEOUT allows.";
            }
            String reason = stopReason;
            if (reason != null) {
                throw stopped(reason, end(task));
            } else if (age > WATCH_HEAP_AFTER.toNanos() && Memory.isAllButFull()) {
                return outOfMemory(task);
            }
        }
        if (task.thrown != null) {
            checkStop();
        }
        return new Outcome(task.value, task.thrown);
    }

    private boolean end(Task task) {
        // Its thread must not be used again.
        threads.shutdown();
        threads = newThreads();
        task.abandoned = true;
        Thread thread = task.thread;
        return thread == null || Halt.end(thread, Runner::isNotLive);
    }

    /** The error has the place at which the code was ended. */
    private Outcome outOfMemory(Task task) {
        end(task);
        OutOfMemoryError error = new OutOfMemoryError();
        Throwable halted = task.thrown;
        if (halted != null) {
            error.setStackTrace(halted.getStackTrace());
        }
        return new Outcome(null, error);
    }

    private static CellFailure stopped(String reason, boolean ended) {
        Report report = new Report().heading("Stopped.", " Your variables are still here.");
        report.say(reason);
        if (!ended) {
            report.say("Code that you called is still running, and keeps a core busy: Java cannot end it from outside.")
                    .say("You can go on. To free the core, choose Kernel > Restart Kernel.");
        }
        return new CellFailure(report);
    }

    /** A live picture has its own watchdog, which leaves a healthy one alone. */
    private static boolean isNotLive(Thread thread) {
        return !thread.getName().equals(Session.THREAD_NAME);
    }

    private static ExecutorService newThreads() {
        return Executors.newCachedThreadPool(work -> Workers.daemon(THREAD_NAME, work));
    }

    /** Unlike a {@code FutureTask}, it needs no memory to report that there is none. */
    private static final class Task implements Runnable {
        private final Callable<@Nullable Object> code;
        private final CountDownLatch done = new CountDownLatch(1);
        volatile @Nullable Thread thread;
        volatile boolean abandoned;
        volatile @Nullable Object value;
        volatile @Nullable Throwable thrown;

        Task(Callable<@Nullable Object> code) {
            this.code = code;
        }

        @Override
        public void run() {
            thread = Thread.currentThread();
            try {
                value = abandoned ? null : code.call();
            } catch (InvocationTargetException e) {
                thrown = e.getCause();
            } catch (Exception | Error e) {
                thrown = e;
            } finally {
                done.countDown();
            }
        }

        boolean isDoneSoon() {
            try {
                return done.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException | OutOfMemoryError e) {
                // An interrupt comes only with a stop, which the caller sees next.
                return false;
            }
        }
    }
}
