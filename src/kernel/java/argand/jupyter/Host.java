package argand.jupyter;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** What Argand needs from a kernel. There is one thin adapter for each. */
interface Host {
    /** The kernel's end of a widget. */
    interface Comm {
        String id();

        /** Sends JSON, given as maps, lists, strings, numbers and booleans. */
        void send(Map<String, Object> data, List<byte[]> buffers);

        void close();
    }

    /** Makes values of a type show as the bundle that a function gives. */
    void register(Class<?> type, Function<Object, Map<String, Object>> bundleOf);

    /** Adds an output with this id to the running cell, or replaces the one that has the id. */
    void display(Map<String, Object> bundle, String id, boolean replace);

    /** Lets the page open comms to a target, whose messages go to {@code onMessage}. */
    void accept(String target, BiConsumer<Comm, Map<?, ?>> onMessage);

    /** Opens a widget's comm. Each message from the page goes to {@code onMessage}, on the kernel's thread. */
    Comm openWidget(
            Function<String, Map<String, Object>> dataForId, BiConsumer<Comm, Map<?, ?>> onMessage, Runnable onClose);
}
