package argand.internal.work;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Ends a learner's code that pays no heed to an interrupt, such as {@code while (true) {}}. The {@code argand} kernel puts a
 * call of {@link #check} into every loop and method that a learner writes. Under any other kernel, only the interrupt works.
 */
public final class Halt {
    /** An {@code Error}, so that a learner's {@code catch (Exception e)} does not swallow it. */
    public static final class Halted extends Error {
        private static final long serialVersionUID = 1;

        Halted() {
            super("stopped");
        }
    }

    /** The threads that a parallel stream may have left spinning. */
    public static final Predicate<Thread> STREAM_HELPERS = ForkJoinWorkerThread.class::isInstance;

    private static final long PATIENCE_NANOS = 1_000_000_000;
    private static final long POLL_NANOS = 5_000_000;
    private static final Set<Thread> ENDING = ConcurrentHashMap.newKeySet();
    private static final List<Predicate<Thread>> SWEEPS = new CopyOnWriteArrayList<>();

    /** Keeps {@link #check} to one read while nothing is being ended. */
    private static volatile boolean anyEnding;

    private Halt() {}

    public static void check() {
        if (anyEnding && isEnding(Thread.currentThread())) {
            throw new Halted();
        }
    }

    /** From now until {@link #pardon}, the learner's code throws on this thread, however often it catches. */
    public static void request(Thread thread) {
        change(() -> ENDING.add(thread));
        thread.interrupt();
    }

    public static void pardon(Thread thread) {
        change(() -> ENDING.removeIf(each -> each.equals(thread) || !each.isAlive()));
    }

    /** Ends a thread and its helpers, and says whether all had ended within a moment. */
    public static boolean end(Thread thread, Predicate<Thread> helpers) {
        request(thread);
        boolean ended = endLearnersCode(helpers) && soon(() -> !thread.isAlive());
        if (!thread.isAlive()) {
            pardon(thread);
        }
        return ended;
    }

    /** Ends the learner's code on some threads, which may then go on to other work. */
    public static boolean endLearnersCode(Predicate<Thread> which) {
        Supplier<Stream<Thread>> running = () -> Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> which.test(thread) && runsLearnersCode(thread));
        change(() -> SWEEPS.add(which));
        try {
            running.get().forEach(Thread::interrupt);
            // A parallel stream's queued tasks would start the learner's code again after these threads had been
            // stopped.
            soon(() -> ForkJoinPool.commonPool().isQuiescent()
                    && running.get().findAny().isEmpty());
            return running.get().findAny().isEmpty();
        } finally {
            change(() -> SWEEPS.remove(which));
        }
    }

    private static synchronized void change(Runnable whoIsEnding) {
        whoIsEnding.run();
        anyEnding = !ENDING.isEmpty() || !SWEEPS.isEmpty();
    }

    private static boolean isEnding(Thread thread) {
        for (Predicate<Thread> sweep : SWEEPS) {
            if (sweep.test(thread)) {
                return true;
            }
        }
        return ENDING.contains(thread);
    }

    public static boolean runsLearnersCode(Thread thread) {
        return Arrays.stream(thread.getStackTrace()).anyMatch(Failures::isLearners);
    }

    private static boolean soon(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean() && System.nanoTime() - start < PATIENCE_NANOS) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return condition.getAsBoolean();
    }
}
