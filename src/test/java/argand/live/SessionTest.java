package argand.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.Complex;
import argand.Fractal;
import argand.Location;
import argand.Palette;
import argand.Picture;
import argand.View;
import argand.internal.pilot.LimitSearch;
import argand.internal.work.Workers;
import argand.plot.Diagram;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The conversation with a page, with no kernel and no browser. */
@Timeout(60)
class SessionTest {
    private static final View VIEW = View.of(Complex.ZERO, 4).pixels(40, 40);

    private final BlockingQueue<Map<String, Object>> sent = new LinkedBlockingQueue<>();

    private Session open(Live live) throws InterruptedException {
        Session session = new Session(live, (message, buffers) -> sent.add(message));
        tell(session, Map.of("type", "hello"));
        await("quality", "sharp");
        return session;
    }

    private static void tell(Session session, Map<String, ?> event) {
        session.receive(request(List.of(event)));
    }

    private static Map<String, Object> request(Object events) {
        return Map.of("page", "p", "number", 1, "density", 1, "events", events);
    }

    private Map<String, Object> await(String key, Object value) throws InterruptedException {
        while (true) {
            Map<String, Object> message = sent.take();
            if (value.equals(message.get(key))) {
                return message;
            }
        }
    }

    static Stream<Object> badRequests() {
        return Stream.of(
                "text",
                Map.of(),
                Map.of("page", "p", "number", 1, "density", 1000, "events", List.of()),
                Map.of("page", "p".repeat(1_000_000), "number", 1, "density", 1, "events", List.of()),
                request("none"),
                request(List.of(7)),
                request(Collections.nCopies(65, Map.of("type", "reset"))),
                request(List.of(Map.of("type", "format-disk"))),
                request(List.of(Map.of("type", "point", "x", Double.NaN, "y", 0))),
                request(List.of(Map.of("type", "move", "scale", 0, "x", 0, "y", 0))),
                request(List.of(Map.of("type", "move", "scale", 1, "x", 1e300, "y", 0))),
                request(List.of(Map.of("type", "set", "key", "choice:limit", "value", 1e9))),
                request(List.of(Map.of("type", "set", "key", "slider:other", "value", 1))));
    }

    @ParameterizedTest
    @MethodSource("badRequests")
    void aBadRequestIsRefusedWithoutHarm(Object request) throws InterruptedException {
        Explorer explorer = Explorer.of(Fractal.mandelbrot(), VIEW);
        Session session = open(explorer);
        session.receive(request);
        assertThat(await("type", "reply").get("refused")).asString().hasSizeBetween(10, 200);
        assertThat(explorer.view()).isEqualTo(VIEW);
        tell(session, Map.of("type", "move", "scale", 2, "x", -0.5, "y", -0.5));
        assertThat(await("quality", "sharp").get("java")).asString().contains("View.of(Complex.of(0, 0), 2)");
    }

    @Test
    void staleWorkIsCancelled() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Session session = open(Live.slider("n", 1, 3, n -> {
            if (n == 2) {
                started.countDown();
            }
            return Fractal.of((z, c) -> z)
                    .limit(n == 2 ? 100_000_000 : 1)
                    .draw(VIEW)
                    .caption("n = " + n);
        }));
        tell(session, Map.of("type", "set", "key", "slider:n", "value", 2));
        started.await();
        tell(session, Map.of("type", "set", "key", "slider:n", "value", 3));
        assertThat(await("type", "frame").get("panels")).asString().contains("n = 3");
    }

    @Test
    void aPressCountsOnceThoughASliderMovesWhileItsFrameIsDrawn() throws InterruptedException {
        CountDownLatch drawingPress = new CountDownLatch(1);
        CompletableFuture<Void> mayFinish = new CompletableFuture<>();
        AtomicInteger presses = new AtomicInteger();
        Session session = open(Live.of(controls -> {
            int n = controls.slider("n", 1, 3, 1);
            if (controls.button("Add")) {
                drawingPress.countDown();
                mayFinish.join();
                Workers.checkStop();
                presses.incrementAndGet();
            }
            return Picture.paint(VIEW, z -> 0).caption("n = " + n + ", presses = " + presses);
        }));
        Map<String, String> press = Map.of("type", "press", "key", "button:Add");
        tell(session, press);
        drawingPress.await();
        session.receive(request(List.of(Map.of("type", "set", "key", "slider:n", "value", 2), press, press)));
        awaitTheEndOfAnotherStaleFrame();
        mayFinish.complete(null);
        assertThat(await("quality", "sharp").get("panels")).asString().contains("n = 2, presses = 3");
    }

    /** It begins now, so every frame that is stale already has had its time too. */
    private static void awaitTheEndOfAnotherStaleFrame() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        FakePage other = new FakePage(Live.slider("n", 1, 3, n -> {
            if (n == 2) {
                drawUntilCancelled(started);
            }
            return Palette.FIRE;
        }));
        other.tell(Map.of("type", "set", "key", "slider:n", "value", 2));
        started.await();
        other.after(Map.of("type", "set", "key", "slider:n", "value", 3));
    }

    private static void drawUntilCancelled(CountDownLatch started) {
        started.countDown();
        while (true) {
            Workers.checkStop();
            LockSupport.park();
        }
    }

    @Test
    void aCoarseFrameComesFirstOnceAFrameHasBeenSlow() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        FakePage page = new FakePage(Explorer.of(VIEW, view -> {
            if (view.width() == 2 && view.blockSize() == 1) {
                drawUntilCancelled(started);
            }
            return Picture.paint(view, z -> 0)
                    .caption("width " + view.width() + " in blocks: " + (view.blockSize() > 1));
        }));
        Map<String, ?> dive = Map.of("type", "move", "scale", 2, "x", -0.5, "y", -0.5);
        page.tell(dive);
        started.await();
        page.tell(dive);
        assertThat(page.await(frame -> frame.toString().contains("width 1.0")).toString())
                .contains("quality=coarse", "in blocks: true");
        assertThat(page.await(frame -> "sharp".equals(frame.get("quality"))).toString())
                .contains("in blocks: false");
    }

    @Test
    void failedSendsDoNotFreezeThePicture() throws InterruptedException {
        AtomicInteger failures = new AtomicInteger(3);
        Session session = new Session(
                Live.slider("n", 1, 3, n -> Picture.paint(VIEW, z -> 0).caption("n = " + n)), (message, buffers) -> {
                    if (failures.getAndDecrement() > 0) {
                        throw new IllegalStateException("the socket is busy");
                    }
                    sent.add(message);
                });
        tell(session, Map.of("type", "hello"));
        await("quality", "sharp");
        tell(session, Map.of("type", "set", "key", "slider:n", "value", 3));
        assertThat(await("type", "frame").get("panels")).asString().contains("n = 3");
    }

    @Test
    void aFilmStopsWhenThePageFallsSilentAndGoesOnWhenItSpeaks() throws InterruptedException {
        Session session = open(Live.play(seed -> Stream.generate(() -> Picture.paint(VIEW, z -> 0))));
        tell(session, Map.of("type", "play", "on", true));
        while (sent.size() < 2 || isAnyPictureBeingDrawn()) {
            Thread.sleep(10);
        }
        int frames = sent.size();
        sent.clear();
        assertThat(frames).isBetween(2, 35);
        tell(session, Map.of("type", "watching", "frame", frames));
        assertThat(await("type", "frame").get("note")).asString().startsWith("seed 1 · frame ");
        session.stop();
    }

    private static boolean isAnyPictureBeingDrawn() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(call -> call.getClassName().equals(Painter.class.getName()));
    }

    @Test
    void aFilmThatEndsSaysSo() throws InterruptedException {
        Session session = open(Live.play(seed -> Stream.of(Palette.FIRE, Palette.OCEAN)));
        tell(session, Map.of("type", "play", "on", true));
        assertThat(await("quality", "sharp")).containsEntry("note", "seed 1 · frame 1 · the end");
    }

    @Test
    void theAutomaticLimitRisesWhereThePictureNeedsIt() throws InterruptedException {
        View neck = View.of(Complex.of(-0.75, 0.002), 0.0004).pixels(48, 48);
        Session session = open(Explorer.of(Fractal.mandelbrot(), neck));
        tell(session, Map.of("type", "reset"));
        int limit = Integer.parseInt(
                String.valueOf(await("type", "frame").get("note")).replace("limit ", ""));
        assertThat(limit).isEqualTo(Fractal.mandelbrot().limitFor(neck)).isGreaterThan(LimitSearch.usual(neck));
    }

    private static Map<String, ?> press(String button) {
        return Map.of("type", "press", "key", "button:" + button);
    }

    private void awaitNote(String part) throws InterruptedException {
        while (!String.valueOf(await("type", "frame").get("note")).contains(part)) {
            Thread.onSpinWait();
        }
    }

    @Test
    void theExplorerGoesToAMinibrotWithALimitThatShowsItAndComesBack() throws InterruptedException {
        View start = View.of("0", "1", "1e-30").pixels(40, 40);
        Location minibrot =
                Location.of(Fractal.mandelbrot(), start).nearestMinibrot().orElseThrow();
        Explorer explorer = Explorer.of(Fractal.mandelbrot().limit(100), start);
        Session session = open(explorer);
        tell(session, press("Find a minibrot"));
        awaitNote("limit " + minibrot.fractal().limit());
        assertThat(explorer.view()).isEqualTo(minibrot.view());
        tell(session, Map.of("type", "back"));
        awaitNote("limit 100");
        assertThat(explorer.view()).isEqualTo(start);
    }

    @Test
    void aSearchSaysWhenItFindsNoneAndCanBeStopped() throws InterruptedException {
        tell(open(Explorer.of(Fractal.mandelbrot(), VIEW.width(0.01))), press("Find a minibrot"));
        awaitNote("no minibrot was found");
        Session slow = open(Explorer.of(
                Fractal.mandelbrot().limit(10), View.of("0", "1", "1e-4000").pixels(8, 8)));
        tell(slow, press("Find a minibrot"));
        awaitNote("looking for a minibrot");
        tell(slow, press("Stop looking"));
        awaitNote("stopped looking");
    }

    @Test
    void theExplorerGoesPastTheEndOfDoublesAndCopiesItsShading() throws InterruptedException {
        Explorer explorer =
                Explorer.of(Fractal.mandelbrot(), View.of("0", "1", "2e-300").pixels(40, 40));
        Session session = open(explorer);
        after(session, Map.of("type", "move", "scale", 1e6, "x", 0.5 - 0.75e6, "y", 0.5 - 0.5e6));
        assertThat(explorer.view()).isEqualTo(View.of("5e-301", "1", "2e-306").pixels(40, 40));
        Map<String, Object> frame = after(session, Map.of("type", "set", "key", "choice:shading", "value", 3));
        assertThat(frame.get("readout")).asString().endsWith("zoom × 2.0e306");
        assertThat(frame.get("java")).asString().endsWith(".distanceShading().relief())");
    }

    private Map<String, Object> after(Session session, Map<String, ?> event) throws InterruptedException {
        tell(session, event);
        return await("quality", "sharp");
    }

    @Test
    void theTruthShowsOnlyOnceAGuessHasBeenPlacedAndRevealed() throws InterruptedException {
        Diagram plane = Diagram.of(VIEW.pixels(400, 400));
        Session session = open(Live.guess(plane.alt("question"), Complex.of(1, 1), plane.alt("answer")));
        Map<String, String> reveal = Map.of("type", "press", "key", "button:Reveal");
        assertThat(after(session, reveal).toString())
                .contains("Guess first", "question")
                .doesNotContain("1 + i");
        assertThat(after(session, Map.of("type", "click", "x", 0.25, "y", 0.25)).toString())
                .contains("Your guess is -1 + i", "question");
        assertThat(after(session, reveal).toString())
                .contains("2 away. You guessed -1 + i, and it is 1 + i.", "alt=answer");
        assertThat(after(session, Map.of("type", "click", "x", 0.75, "y", 0.25)).toString())
                .contains("question")
                .doesNotContain("Spot on");
        assertThat(after(session, reveal).toString()).contains("Spot on");
        assertThat(after(session, Map.of("type", "reset")).toString()).contains("Click where", "question");
    }

    @Test
    void aFlipBookStepsBothWaysAndPlaysRound() throws InterruptedException {
        Picture blank = Picture.ofPixels(4, 4, (x, y) -> 0);
        Session session = open(Live.flipBook(List.of(blank.caption("a"), blank.caption("b"), blank.caption("c")), 30));
        assertThat(after(session, Map.of("type", "press", "key", "button:Previous"))
                        .toString())
                .contains("caption=c", "frame 3 of 3");
        assertThat(after(session, Map.of("type", "press", "key", "button:Next")).toString())
                .contains("caption=a", "frame 1 of 3");
        tell(session, Map.of("type", "play", "on", true));
        await("note", "frame 3 of 3");
        await("note", "frame 1 of 3");
        session.stop();
        assertThatThrownBy(() -> Live.flipBook(List.of(), 4)).hasMessageContaining("number of frames");
    }
}
