package argand.live;

import argand.Picture;
import argand.View;
import argand.internal.work.Failures;
import argand.internal.work.Halt;
import argand.internal.work.Workers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Draws a live picture in the background, always for the newest input: coarsely first if it is slow, then in full, and
 * once the input rests, losslessly at the screen's density. It holds a thread only while there is work.
 */
final class Painter {
    /** The page's request that a frame answers, and the density of its screen. */
    record Stamp(String page, long number, int density) {}

    private static final long MILLIS = 1_000_000;
    /** A frame quicker than this needs no coarse one before it. */
    private static final long QUICK = 45 * MILLIS;
    /** New input cancels a frame only after this long, or a moving pointer would never see one. */
    private static final long MAX_WAIT_FOR_FIRST_FRAME = 300 * MILLIS;

    /** A film pauses once the page has been silent for this long, or is this many frames behind. */
    private static final long MAX_SILENCE = 3000 * MILLIS;

    private static final int MAX_FRAMES_AHEAD = 30;

    private static final long REST = 120 * MILLIS;
    private static final long FRAME_TIME = 1000 * MILLIS / 30;
    /** A cancelled frame would lose its button press, and a repeated one would act on it twice. */
    private static final long UNTIL_DONE = TimeUnit.DAYS.toNanos(365);

    private static final String ENDLESS =
            "Your function did not finish, so it was stopped. Does every loop move towards its end?";

    private final Live live;
    private final Session.Channel channel;
    final Watchdog watchdog = new Watchdog();

    /** The page that has asked for a PNG, if any. */
    volatile String saveFor = "";

    // All guarded by this.
    private boolean hasThread;
    /** Whether there is newer input than any frame has been begun for, or a film wants its next frame. */
    private boolean stale;
    /** Whether a film waits for the page to watch again. */
    private boolean unwatched;

    private Stamp stamp = new Stamp("", 0, 1);

    /** The time until which newer input may not cancel the frame that is being drawn. */
    private long protectedUntil;

    private long framesSent;
    private long framesSeen;
    private long lastHeard;

    // Only the drawing thread uses these.
    private long lastCost = QUICK + 1;
    private long nextFrameDue = System.nanoTime();

    Painter(Live live, Session.Channel channel) {
        this.live = live;
        this.channel = channel;
    }

    /** Changes the inputs and records their request under one lock. {@code change}, and this method, return whether to draw again. */
    synchronized boolean update(Stamp newStamp, BooleanSupplier change) {
        lastHeard = System.nanoTime();
        live.inputs.redraw = this::start;
        boolean changed = change.getAsBoolean() || newStamp.density != stamp.density;
        stamp = newStamp;
        if (changed) {
            framesSeen = Math.max(framesSeen, framesSent);
            if (hasThread) {
                // The old frame is cancelled once its protected time is over, even if no further input comes.
                long delay = Math.min(MAX_WAIT_FOR_FIRST_FRAME, protectedUntil - System.nanoTime());
                CompletableFuture.delayedExecutor(delay, TimeUnit.NANOSECONDS, Runnable::run)
                        .execute(this::cancelIfStale);
            }
            start();
        }
        return changed;
    }

    synchronized void watched(long frame) {
        framesSeen = Math.max(framesSeen, frame);
        if (unwatched) {
            start();
        }
    }

    synchronized void stop() {
        stale = false;
        unwatched = false;
        watchdog.cancel();
    }

    private synchronized void cancelIfStale() {
        if (stale && System.nanoTime() - protectedUntil >= 0) {
            watchdog.cancel();
        }
    }

    synchronized void start() {
        stale = true;
        unwatched = false;
        if (!hasThread) {
            Workers.daemon(Session.THREAD_NAME, this::work).start();
            hasThread = true;
        }
    }

    private record Job(Stamp stamp, Inputs.Snapshot inputs) {}

    private synchronized @Nullable Job nextJob() {
        watchdog.finished();
        if (!stale) {
            hasThread = false;
            return null;
        }
        Job job = new Job(stamp, live.inputs.take());
        stale = live.inputs.hasPresses();
        protectedUntil = System.nanoTime() + (job.inputs.pressed().isEmpty() ? MAX_WAIT_FOR_FIRST_FRAME : UNTIL_DONE);
        watchdog.begun();
        return job;
    }

    private void work() {
        for (Job job = nextJob(); job != null; job = nextJob()) {
            try {
                paint(job);
            } catch (CancellationException | InterruptedException | Halt.Halted stopped) {
                // Otherwise newer input is waiting, or the picture is gone; nextJob knows which.
                if (watchdog.hasGivenUp()) {
                    live.inputs.pause();
                    deliver(Map.of("type", "failure", "error", ENDLESS), List.of());
                }
            } catch (RuntimeException | Error e) {
                deliver(Map.of("type", "failure", "error", Failures.describe(e)), List.of());
            }
        }
    }

    private void paint(Job job) throws InterruptedException {
        Inputs.Snapshot inputs = job.inputs;
        if (lastCost > QUICK && live.inputs.navigates() && inputs.pressed().isEmpty()) {
            int block = (int) Math.max(3, Math.min(16, Math.sqrt(3.0 * lastCost / QUICK)));
            send(job, draw(inputs, view -> view.blocks(block)), "coarse");
            yieldToNewInput();
        }
        Frame frame = timedDraw(inputs);
        if (frame.wantsAnother()) {
            keepPace();
            send(job, frame, "moving");
            continueFilm();
            return;
        }
        send(job, frame, "moving");
        yieldToNewInput();
        if (frame.error().isEmpty()) {
            deliverSave(frame);
            TimeUnit.NANOSECONDS.sleep(REST);
            boolean antialias = job.stamp.density == 1 && live.inputs.navigates();
            send(job, antialias ? draw(inputs.withoutPresses(), view -> view.antialias(2)) : frame, "sharp");
        }
    }

    private Frame timedDraw(Inputs.Snapshot inputs) {
        long start = System.nanoTime();
        try {
            Frame frame = draw(inputs, UnaryOperator.identity());
            lastCost = 0;
            return frame;
        } finally {
            // A frame that was cancelled would have cost at least this much.
            lastCost = Math.max(lastCost, System.nanoTime() - start);
        }
    }

    Frame draw(Inputs.Snapshot inputs, UnaryOperator<View> quality) {
        long start = System.nanoTime();
        Frame frame = Frame.draw(live, new Controls(inputs, quality));
        watchdog.sawFrameTake(System.nanoTime() - start);
        return frame;
    }

    /** The reader has a fresh frame, so from here on any new input cancels the work. */
    private synchronized void yieldToNewInput() {
        protectedUntil = System.nanoTime();
        if (stale) {
            throw new CancellationException();
        }
    }

    private void keepPace() throws InterruptedException {
        long now = System.nanoTime();
        // A late frame may be made up for by the next few, but a pause is not.
        nextFrameDue = Math.max(nextFrameDue + FRAME_TIME, now - 3 * FRAME_TIME);
        TimeUnit.NANOSECONDS.sleep(nextFrameDue - now);
    }

    private synchronized void continueFilm() {
        Workers.checkStop();
        boolean isWatched = framesSent - framesSeen < MAX_FRAMES_AHEAD && System.nanoTime() - lastHeard < MAX_SILENCE;
        stale |= isWatched;
        unwatched = !stale;
    }

    private void deliverSave(Frame frame) {
        String page = saveFor;
        if (!page.isEmpty()) {
            deliver(Map.of("type", "download", "page", page), List.of(frame.toPng()));
            saveFor = "";
        }
    }

    private void send(Job job, Frame frame, String quality) {
        List<byte[]> images = quality.equals("sharp")
                ? frame.sharpened(job.stamp.density).stream()
                        .map(Picture::toPng)
                        .toList()
                : frame.pictures().stream().map(Frame::jpeg).toList();
        Map<String, Object> message = frame.describe();
        message.putAll(live.inputs.describe());
        synchronized (this) {
            message.put("frame", ++framesSent);
        }
        message.putAll(Map.of("page", job.stamp.page, "number", job.stamp.number, "quality", quality));
        deliver(message, images);
    }

    /** Never throws. */
    void deliver(Map<String, Object> message, List<byte[]> buffers) {
        for (int tries = 0; tries < 2; tries++) {
            try {
                watchdog.uninterrupted(() -> channel.send(message, buffers));
                return;
            } catch (RuntimeException | Error e) {
                // If the second try fails too, the next frame makes up for this one.
                Logger.getLogger(Painter.class.getName()).log(Level.FINE, "a live picture's message was not sent", e);
            }
        }
    }
}
