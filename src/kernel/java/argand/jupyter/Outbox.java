package argand.jupyter;

import argand.internal.work.Workers;
import argand.tutor.advice.Report;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import io.github.spencerpark.jupyter.messages.publish.PublishStream.StreamType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The output of one cell, on its way to Jupyter. Jupyter Server throws away whatever passes 1,000 messages or 1 MB of text a
 * second, averaged over three seconds. So printed text is gathered, messages are paced, and endless output is cut off.
 */
final class Outbox {
    private static final long GATHER_MILLIS = 40;
    private static final long NANOS_PER_MESSAGE = 2_000_000;
    private static final long BURST_NANOS = 100 * NANOS_PER_MESSAGE;

    /** In bytes of JSON. A line counts for more, since it is lines that slow a browser. */
    private static final long MAX_TEXT = 2_500_000;

    private static final int COST_OF_A_LINE = 12;
    private static final int MAX_DISPLAYS = 2_000;
    /** A cell that prints this many times what can be shown is taken to be endless. */
    private static final int ENDLESS = 50;
    /** Past this many changes between standard output and error in one gathering, their order is given up. */
    private static final int MAX_RUNS = 12;

    private static final String MAY_BE_ENDLESS = "If it is still running, a loop may have no end: press ■ to stop it.";

    /** The only thread that writes. Java closes a socket that a thread uses as it is interrupted, and a learner's may be. */
    private static final ScheduledExecutorService SENDER =
            Executors.newSingleThreadScheduledExecutor(work -> Workers.daemon("argand-output", work));

    private static long nextFree = System.nanoTime();

    private record Run(StreamType stream, StringBuilder text) {}

    private final CellEnvironment cell;
    private final Consumer<String> stop;
    private final AtomicInteger displays = new AtomicInteger();
    private List<Run> gathered = new ArrayList<>();
    private long textCost;
    private long shownCost;

    /** {@code stop} ends the cell, with a reason. */
    Outbox(CellEnvironment cell, Consumer<String> stop) {
        this.cell = cell;
        this.stop = stop;
    }

    /** As much of a result's or a display's text as fits. Printing has a separate allowance, so a result still shows after a flood. */
    String shown(String text) {
        int fitting = 0;
        boolean isFirstCut;
        synchronized (this) {
            boolean hadRoom = shownCost <= MAX_TEXT;
            while (fitting < text.length() && (shownCost += costOf(text.charAt(fitting))) <= MAX_TEXT) {
                fitting++;
            }
            isFirstCut = hadRoom && fitting < text.length();
        }
        if (isFirstCut) {
            note("This cell has shown more text than a page can hold, so the rest is cut off.");
        }
        return fitting == text.length()
                ? text
                : text.substring(0, fitting).replaceFirst("[\\uD800-\\uDBFF]$", "") + "…";
    }

    void print(StreamType stream, String text) {
        long before;
        long after;
        synchronized (this) {
            before = textCost;
            int fitting = 0;
            for (int i = 0; i < text.length(); i++) {
                textCost += costOf(text.charAt(i));
                fitting += textCost <= MAX_TEXT ? 1 : 0;
            }
            after = textCost;
            if (fitting > 0) {
                runFor(stream).append(text, 0, fitting);
            }
        }
        if (before <= MAX_TEXT && after > MAX_TEXT) {
            note("This cell has printed more than a page can hold, so the rest is cut off.", MAY_BE_ENDLESS);
        } else if (before <= ENDLESS * MAX_TEXT && after > ENDLESS * MAX_TEXT) {
            stop.accept("The cell seemed to print for ever. Does every loop move towards its end?");
        }
    }

    /** Sends a new picture or table, unless the cell has shown too many. */
    void display(Runnable sending) {
        int count = displays.incrementAndGet();
        if (count <= MAX_DISPLAYS) {
            send(sending);
        } else if (count == MAX_DISPLAYS + 1) {
            note("This cell has shown more outputs than a page can hold, so the rest are cut off.", MAY_BE_ENDLESS);
        }
    }

    /** Sends what has been printed and then a message, and returns when both are out. */
    void send(Runnable sending) {
        Runnable both = () -> {
            flush();
            paced(sending);
        };
        CompletableFuture.runAsync(both, SENDER).join();
    }

    private void note(String... sentences) {
        send(() -> cell.publishNow(new PublishDisplayData(IJavaHost.dataOf(NoteDisplay.bundle(Report.of(sentences))))));
    }

    private StringBuilder runFor(StreamType stream) {
        if (gathered.isEmpty()) {
            var unused = SENDER.schedule(this::flush, GATHER_MILLIS, TimeUnit.MILLISECONDS);
        }
        int last = gathered.size() - 1;
        if (last >= 0 && gathered.get(last).stream == stream) {
            return gathered.get(last).text;
        } else if (gathered.size() >= MAX_RUNS) {
            return gathered.get(last - 1).text;
        }
        gathered.add(new Run(stream, new StringBuilder()));
        return gathered.get(last + 1).text;
    }

    private void flush() {
        List<Run> runs;
        synchronized (this) {
            runs = gathered;
            gathered = new ArrayList<>();
        }
        runs.forEach(run -> paced(() -> cell.publishNow(new PublishStream(run.stream, run.text.toString()))));
    }

    private static void paced(Runnable sending) {
        long now = System.nanoTime();
        nextFree = Math.max(nextFree + NANOS_PER_MESSAGE, now - BURST_NANOS);
        LockSupport.parkNanos(nextFree - now);
        sending.run();
    }

    private static int costOf(char c) {
        return c == '\n'
                ? COST_OF_A_LINE
                : c < ' ' || "<>&='".indexOf(c) >= 0 ? 6 : c > '~' || c == '"' || c == '\\' ? 3 : 1;
    }
}
