package argand.shell;

import java.lang.reflect.InaccessibleObjectException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** JShell lists every class on the class path as it starts. That costs a quarter of the start, and only its own suggestions need the list. */
public final class Indexing {
    private Indexing() {}

    /** Keeps JShell's one indexing thread waiting for ever. It must be called before any JShell is made. */
    public static void prevent() {
        try {
            ((Executor) Private.get(Class.forName("jdk.jshell.SourceCodeAnalysisImpl"), "INDEXER"))
                    .execute(new CompletableFuture<>()::join);
        } catch (ClassNotFoundException | LinkageError | InaccessibleObjectException e) {
            // On a JDK that keeps its thread elsewhere, the start is only slower.
        }
    }
}
