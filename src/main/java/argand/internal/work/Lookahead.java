package argand.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Makes items in order on another thread, a few ahead of need. The thread ends by itself when none is asked for. */
public final class Lookahead<T> implements AutoCloseable {
    /** Work on this thread belongs to no cell, so it has no progress bar. */
    public static final String THREAD_NAME = "argand-ahead";

    private final ExecutorService thread = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> Workers.daemon(THREAD_NAME, work));
    private final Deque<Future<Optional<T>>> coming = new ArrayDeque<>();
    private final Supplier<Optional<T>> source;
    private final int ahead;

    /** The source gives an empty {@code Optional} from its end on. */
    public Lookahead(Supplier<Optional<T>> source, int ahead) {
        this.source = source;
        this.ahead = ahead;
    }

    /** Waits for the next item, and throws what its source threw. An interrupted wait loses nothing. */
    public Optional<T> next() {
        while (coming.size() <= ahead) {
            coming.add(thread.submit(source::get));
        }
        try {
            Optional<T> item = coming.element().get();
            var unused = coming.remove();
            return item;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Workers.stopped();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
