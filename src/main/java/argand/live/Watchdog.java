package argand.live;

import argand.internal.work.Allowance;
import argand.internal.work.Halt;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends the drawing of a frame: by an interrupt when it is no longer wanted, and by force if the lambda never returns. */
final class Watchdog {
    private static final Duration LOOK_EVERY = Duration.ofMillis(250);
    /** How long the lambda has to notice an interrupt. */
    private static final Duration GRACE = Duration.ofMillis(500);
    /** After this, force has not worked either. */
    private static final Duration STUCK = Duration.ofSeconds(2);
    /** A frame is endless after this long with no progress, unless earlier frames were nearly as slow. */
    private static final Duration MAX_CPU_TIME = Duration.ofSeconds(5);

    private static final int TIMES_THE_SLOWEST = 20;

    // All guarded by this.

    private @Nullable Thread thread;
    private @Nullable Allowance allowance;
    private @Nullable Progress lastProgress;
    private long lastDone;
    private long begunAt;
    private long cancelledAt;
    private long slowestFrame;
    private boolean cancelled;
    private boolean gaveUp;
    private boolean looking;

    /** The calling thread starts on a frame. */
    synchronized void begun() {
        thread = Thread.currentThread();
        begunAt = System.nanoTime();
        if (!looking) {
            lookLater();
        }
    }

    /** The calling thread has left its frame, and is fit for another. */
    synchronized void finished() {
        Halt.pardon(Thread.currentThread());
        boolean unused = Thread.interrupted();
        thread = null;
        allowance = null;
        cancelled = false;
        gaveUp = false;
    }

    synchronized void sawFrameTake(long nanos) {
        slowestFrame = Math.max(slowestFrame, nanos);
    }

    /** Holding the lock keeps a new interrupt away until the action is done. */
    synchronized void uninterrupted(Runnable action) {
        Workers.uninterrupted(action);
    }

    synchronized void cancel() {
        if (thread != null && !cancelled) {
            cancelled = true;
            cancelledAt = System.nanoTime();
            thread.interrupt();
        }
    }

    synchronized void giveUpIfSlow() {
        if (thread != null && hasPassed(GRACE, begunAt)) {
            gaveUp = true;
            cancel();
        }
    }

    /** Whether the frame was ended for taking too long, and not for a newer one. */
    synchronized boolean hasGivenUp() {
        return gaveUp;
    }

    synchronized boolean isStuck() {
        return cancelled && hasPassed(STUCK, cancelledAt);
    }

    private void lookLater() {
        looking = true;
        CompletableFuture.delayedExecutor(LOOK_EVERY.toNanos(), TimeUnit.NANOSECONDS, Runnable::run)
                .execute(this::look);
    }

    private void look() {
        boolean byForce;
        synchronized (this) {
            Thread drawing = thread;
            looking = false;
            if (drawing == null) {
                return;
            }
            lookLater();
            if (!cancelled && hasPassed(LOOK_EVERY, begunAt) && isEndless(drawing)) {
                giveUpIfSlow();
            }
            byForce = cancelled && hasPassed(GRACE, cancelledAt) && !isStuck();
            if (byForce) {
                Halt.request(drawing);
            }
        }
        if (byForce) {
            Halt.endLearnersCode(Halt.STREAM_HELPERS);
        }
    }

    private boolean isEndless(Thread drawing) {
        Progress progress = Progress.of(drawing);
        long done = progress == null ? 0 : progress.done();
        boolean advanced = Objects.equals(progress, lastProgress) && done > lastDone;
        lastProgress = progress;
        lastDone = done;
        if (allowance == null || advanced) {
            allowance = new Allowance(
                    drawing, Duration.ofNanos(Math.max(MAX_CPU_TIME.toNanos(), TIMES_THE_SLOWEST * slowestFrame)));
        }
        return allowance.isSpent() && Halt.runsLearnersCode(drawing);
    }

    private static boolean hasPassed(Duration time, long since) {
        return System.nanoTime() - since > time.toNanos();
    }
}
