package argand.jupyter;

import argand.internal.text.Html;
import argand.internal.work.Lookahead;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import argand.live.Session;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Shows a bar in the running cell while long work goes on, and takes it away afterwards. */
final class ProgressBars {
    private static final Duration LONG = Duration.ofMillis(700);

    /** A live picture's work belongs to no cell. */
    private static final List<String> OF_NO_CELL = List.of(Session.THREAD_NAME, Lookahead.THREAD_NAME);

    private final Host host;
    private final Map<Progress, String> displayIds = new ConcurrentHashMap<>();

    ProgressBars(Host host) {
        this.host = host;
    }

    void start() {
        var unused = Executors.newSingleThreadScheduledExecutor(work -> Workers.daemon("argand-progress", work))
                .scheduleWithFixedDelay(this::look, 250, 250, TimeUnit.MILLISECONDS);
    }

    private void look() {
        try {
            for (Progress progress : Progress.underWay()) {
                if (progress.age().compareTo(LONG) > 0
                        && !OF_NO_CELL.contains(progress.thread().getName())) {
                    progress.report(() -> show(progress), () -> hide(progress));
                }
            }
        } catch (OutOfMemoryError e) {
            // A learner's cell has filled the heap for a moment. If this escaped, there would never be a bar again.
        }
    }

    private void show(Progress progress) {
        boolean known = progress.total() > 0;
        String words = progress.inWords();
        String bar = "<progress" + (known ? " value=\"" + progress.done() + "\" max=\"" + progress.total() + "\"" : "")
                + "></progress> ";
        boolean isShown = displayIds.containsKey(progress);
        String id =
                displayIds.computeIfAbsent(progress, absent -> UUID.randomUUID().toString());
        host.display(bundle(bar + Html.text(words) + " (■ stops it)", words), id, isShown);
    }

    private void hide(Progress progress) {
        String id = displayIds.remove(progress);
        if (id != null) {
            Workers.uninterrupted(() -> host.display(bundle("", ""), id, true));
        }
    }

    private static Map<String, Object> bundle(String html, String text) {
        return Map.of("text/html", "<div class=\"argand-progress\">" + html + "</div>", "text/plain", text);
    }
}
