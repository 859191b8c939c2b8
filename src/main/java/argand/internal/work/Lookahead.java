package argand.internal.work;

import java.util.ArrayList;
import java.util.List;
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
    private final List<Future<Optional<T>>> coming = new ArrayList<>();
    private final Supplier<Optional<T>> source;
    private final int ahead;

    /** The source gives an empty {@code Optional} from its end on. */
    public Lookahead(Supplier<Optional<T>> source, int ahead) {
        this.source = source;
        this.ahead = ahead;
    }

    /** Waits for an item, counted from the first that has not been dropped, and throws what its source threw. An interrupted wait loses nothing. */
    public Optional<T> peek(int index) {
        while (coming.size() <= index + ahead) {
            coming.add(thread.submit(source::get));
        }
        try {
            return coming.get(index).get();
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }

    public void dropFirst() {
        var unused = coming.remove(0);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
