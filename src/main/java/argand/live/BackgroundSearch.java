package argand.live;

import argand.Location;
import argand.View;
import argand.internal.work.Failures;
import argand.internal.work.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The explorer's search for a minibrot. It can take minutes, so it has a thread of its own, and the picture goes on answering. */
final class BackgroundSearch {
    private static final String FIND = "Find a minibrot";
    private static final String STOP = "Stop looking";

    private final Consumer<Optional<View>> whenOver;

    volatile @Nullable Location found;
    /** Whether the reader has used the menu of limits since then. */
    volatile boolean limitChosenSinceFound;

    // All guarded by this.
    private @Nullable Thread searching;
    /** The view to which the search, or the news of it, belongs. */
    private @Nullable View about;

    private String news = "";

    /** {@code whenOver} is told where to go, if anywhere. */
    BackgroundSearch(Consumer<Optional<View>> whenOver) {
        this.whenOver = whenOver;
    }

    /** Offers the button and acts on it. Returns words for the readout. Leaving the view ends a search of it. */
    synchronized String offer(Controls controls, Location here) {
        if (!here.view().equals(about)) {
            stop();
            about = here.view();
            news = found != null && found.view().equals(about) ? "found a minibrot" : "";
        }
        if (searching == null && controls.wasPressed(FIND)) {
            searching = Workers.daemon(Session.THREAD_NAME, () -> search(here));
            searching.start();
            news = "looking for a minibrot…";
        } else if (controls.wasPressed(STOP)) {
            stop();
        }
        controls.button(searching == null ? FIND : STOP);
        return news;
    }

    /** Returns whether there was a search to stop. */
    synchronized boolean stop() {
        Thread thread = searching;
        if (thread != null) {
            thread.interrupt();
            searching = null;
            news = "stopped looking";
        }
        return thread != null;
    }

    private void search(Location from) {
        try {
            Optional<Location> minibrot = from.nearestMinibrot();
            if (minibrot.isEmpty()) {
                finish(minibrot, "no minibrot was found here; try a view with more branches");
            } else if (looksTheSame(minibrot.get().view(), from.view())) {
                finish(Optional.empty(), "you are at the nearest minibrot already; dive into its branches for another");
            } else {
                finish(minibrot, "");
            }
        } catch (CancellationException stopped) {
            // Whoever stopped it has said so.
        } catch (RuntimeException | OutOfMemoryError e) {
            finish(Optional.empty(), Failures.describe(e));
        }
    }

    /** To within a pixel, in place and in size. */
    private static boolean looksTheSame(View one, View other) {
        BigDecimal pixel = other.exactWidth().divide(BigDecimal.valueOf(other.columns()), MathContext.DECIMAL64);
        return Stream.<Function<View, BigDecimal>>of(View::centerRe, View::centerIm, View::exactWidth)
                .allMatch(part ->
                        part.apply(one).subtract(part.apply(other)).abs().compareTo(pixel) <= 0);
    }

    private void finish(Optional<Location> minibrot, String words) {
        synchronized (this) {
            if (!Thread.currentThread().equals(searching)) {
                return;
            }
            searching = null;
            news = words;
            minibrot.ifPresent(place -> {
                limitChosenSinceFound = false;
                found = place;
            });
        }
        whenOver.accept(minibrot.map(Location::view));
    }
}
