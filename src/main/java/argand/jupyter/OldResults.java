package argand.jupyter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;

/**
 * JShell keeps the value of every bare expression for ever, as {@code $12} and so on. A learner who reruns a picture
 * a hundred times would fill the heap with them.
 */
final class OldResults {
    /** Releasing costs a compilation, so it is done in batches. */
    private static final int BATCH = 6;

    private static final Set<String> SMALL =
            Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

    private final List<String> held = new ArrayList<>();

    OldResults(JShell shell) {
        shell.onSnippetEvent(event -> {
            if (event.causeSnippet() == null
                    && event.status() == Snippet.Status.VALID
                    && event.snippet() instanceof VarSnippet variable
                    && variable.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                    && !SMALL.contains(variable.typeName())) {
                held.add(variable.name());
            } else if (!event.status().isDefined() && event.snippet() instanceof VarSnippet variable) {
                held.remove(variable.name());
            }
        });
    }

    /** A statement that lets go of all but the newest result, or nothing if there are still few. */
    String codeToRelease() {
        if (held.size() <= BATCH) {
            return "";
        }
        List<String> old = held.subList(0, held.size() - 1);
        String code = old.stream().map(name -> name + " = null;").collect(Collectors.joining(" ", "{ ", " }"));
        old.clear();
        return code;
    }
}
