package argand.jupyter;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What Argand needs from a kernel. There is one thin adapter for each. A comm is known by its id. */
interface Host {
    /** Hears from the page, on the kernel's thread. */
    interface Listener {
        void received(String comm, Map<?, ?> data);

        default void closed() {}
    }

    /** Makes values of a type show as the bundle that a function gives. */
    void register(Class<?> type, Function<Object, Map<String, Object>> bundleOf);

    /** Adds an output with this id to the running cell, or replaces the one that has the id. */
    void display(Map<String, Object> bundle, String id, boolean replace);

    /** Lets the page open comms to a target. */
    void accept(String target, Listener listener);

    /** Opens a widget's comm. */
    String openWidget(Function<String, Map<String, Object>> dataForComm, Listener listener);

    /** Sends JSON, given as maps, lists, strings, numbers and booleans. */
    void send(String comm, Map<String, Object> data, List<byte[]> buffers);

    void close(String comm);
}
