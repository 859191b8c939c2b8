package argand.live;

import argand.Figure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One showing of a live picture: it takes requests from the page, and has the {@link Painter} answer them. It is public
 * only for the kernel adapters, and is not part of the API.
 */
public final class Session {
    /** Carries a JSON object and binary buffers to the page. It may be called from any thread. */
    @FunctionalInterface
    public interface Channel {
        void send(Map<String, Object> message, List<byte[]> buffers);
    }

    /** The name of the threads that draw live pictures. */
    public static final String THREAD_NAME = "argand-live";

    private final Live live;
    private final Painter painter;
    /** The page that showed it last. A page that is closed says nothing, so earlier ones are not remembered. */
    private volatile String viewer = "";

    public Session(Live live, Channel channel) {
        this.live = live;
        this.painter = new Painter(live, channel);
    }

    /** The first frame, for readers with no kernel. If the lambda fails, {@code onError} gets the reason. */
    public Optional<Figure> still(Consumer<String> onError) {
        Frame frame = painter.draw(live.inputs.peek(), UnaryOperator.identity());
        if (!frame.error().isEmpty()) {
            onError.accept(frame.error());
            return Optional.empty();
        }
        return Optional.of(frame.whole());
    }

    /** This picture replaces an earlier one, as when its cell is run again. Back leads to where the reader was in that. */
    public void follow(Session earlier) {
        if (!earlier.live.equals(live)) {
            live.inputs.follow(earlier.live.inputs.trail());
        }
    }

    /** Whether a page has shown it, and has not said that it is gone. */
    public boolean isViewed() {
        return !viewer.isEmpty();
    }

    /** Returns at once, and never throws; drawing happens on another thread. */
    public void receive(@Nullable Object json) {
        Map<String, Object> reply = new HashMap<>(Map.of("type", "reply"));
        try {
            Request request = Request.of(json);
            String page = request.text("page");
            long number = (long) request.number("number", 0, 1e15);
            reply.put("page", page);
            Painter.Stamp stamp = new Painter.Stamp(page, number, (int) request.number("density", 1, 4));
            List<Request> events = request.events();
            boolean drawing = painter.update(stamp, () -> applyAll(page, events));
            String readout = live.inputs.readout();
            boolean stuck = painter.watchdog.isStuck();
            if (!stuck && (drawing || readout.isEmpty())) {
                return;
            }
            reply.putAll(Map.of("readout", readout, "stuck", stuck));
        } catch (IllegalArgumentException e) {
            reply.put("refused", String.valueOf(e.getMessage()));
        }
        painter.deliver(reply, List.of());
    }

    /** Ends any work. The session can still be shown again. */
    public void stop() {
        live.inputs.pause();
        live.inputs.search.stop();
        painter.stop();
    }

    /** The stop button: ends a frame that is taking long, and leaves a picture that keeps up alone. */
    public void interrupt() {
        painter.watchdog.giveUpIfSlow();
        if (live.inputs.search.stop()) {
            painter.start();
        }
    }

    /** Returns whether the picture must be drawn again. */
    private boolean applyAll(String page, List<Request> events) {
        boolean changed = false;
        for (Request event : events) {
            switch (event.text("type")) {
                case "hello" -> {
                    viewer = page;
                    live.inputs.pause();
                    changed = true;
                }
                case "bye" -> {
                    if (viewer.equals(page)) {
                        viewer = "";
                        stop();
                    }
                }
                case "watching" -> painter.watched((long) event.number("frame", 0, 1e15));
                case "save" -> {
                    painter.saveFor = page;
                    changed = true;
                }
                default -> changed |= live.inputs.apply(event);
            }
        }
        return changed;
    }
}
