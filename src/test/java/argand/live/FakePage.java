package argand.live;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/** The page's side of a live picture, with no kernel and no browser. */
final class FakePage {
    private record Sent(Map<String, Object> message, List<byte[]> buffers) {}

    final Session session;
    private final BlockingQueue<Sent> sent = new LinkedBlockingQueue<>();
    private long number;

    FakePage(Live live) throws InterruptedException {
        session = new Session(live, (message, buffers) -> sent.add(new Sent(message, buffers)));
        after(Map.of("type", "hello"));
    }

    void tell(Map<String, ?> event) {
        session.receive(Map.of("page", "p", "number", ++number, "density", 1, "events", List.of(event)));
    }

    /** The settled frame that answers an event. */
    Map<String, Object> after(Map<String, ?> event) throws InterruptedException {
        tell(event);
        return await(frame ->
                "sharp".equals(frame.get("quality")) && Long.valueOf(number).equals(frame.get("number")));
    }

    Map<String, Object> await(Predicate<Map<String, Object>> test) throws InterruptedException {
        return next(test).message;
    }

    Map<String, Object> awaitNote(String words) throws InterruptedException {
        return await(frame -> String.valueOf(frame.get("note")).contains(words));
    }

    void press(String button) {
        tell(Map.of("type", "press", "key", "button:" + button));
    }

    Map<String, Object> choose(String menu, int option) throws InterruptedException {
        return after(Map.of("type", "set", "key", "choice:" + menu, "value", option));
    }

    byte[] savePng() throws InterruptedException {
        tell(Map.of("type", "save"));
        return next(message -> "download".equals(message.get("type"))).buffers.get(0);
    }

    static Map<?, ?> control(Map<String, Object> frame, String key) {
        return ((List<?>) frame.getOrDefault("controls", List.of()))
                .stream()
                        .map(control -> (Map<?, ?>) control)
                        .filter(control -> key.equals(control.get("key")))
                        .findFirst()
                        .orElseThrow();
    }

    private Sent next(Predicate<Map<String, Object>> test) throws InterruptedException {
        while (true) {
            Sent next = sent.take();
            if (test.test(next.message)) {
                return next;
            }
        }
    }
}
