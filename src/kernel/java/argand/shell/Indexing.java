package argand.shell;

import argand.internal.work.Workers;
import java.lang.reflect.InaccessibleObjectException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** JShell lists every class on the class path as it starts. That costs a quarter of the start, and only Tab in an import needs it. */
public final class Indexing {
    private static final CompletableFuture<Boolean> NEEDED = new CompletableFuture<>();

    private Indexing() {}

    /** Keeps JShell's one indexing thread waiting. It must be called before any JShell is made. */
    public static void putOff() {
        indexer().execute(NEEDED::join);
    }

    /** Returns when the list is there. */
    public static void finish() {
        NEEDED.complete(true);
        CompletableFuture.runAsync(() -> {}, indexer()).join();
    }

    private static Executor indexer() {
        try {
            return (Executor) Private.get(Class.forName("jdk.jshell.SourceCodeAnalysisImpl"), "INDEXER");
        } catch (ClassNotFoundException | LinkageError | InaccessibleObjectException e) {
            // On a JDK that keeps its thread elsewhere, the start is only slower.
            return work -> Workers.daemon("argand-indexing", work).start();
        }
    }
}
