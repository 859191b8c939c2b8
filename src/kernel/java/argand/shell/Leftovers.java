package argand.shell;

import java.lang.reflect.InaccessibleObjectException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/**
 * Clears out what JShell keeps of code that has been replaced: its source with every import, its class files and its name. It has
 * no API for that. Without the kernelspec's {@code --add-opens}, or on a JDK that keeps them elsewhere, they stay.
 */
final class Leftovers {
    private Leftovers() {}

    /**
     * With its name forgotten, a declaration that returns gets new classes. And JDK 25's JShell takes every {@code var} for an
     * {@code Object} while the name of a refused class is left.
     */
    static void forgetNames(JShell shell) {
        ifReachable(() -> {
            Set<Object> keys = Snippets.declaredIn(shell)
                    .map(snippet -> Private.get(snippet, "key"))
                    .collect(Collectors.toSet());
            for (String kind : List.of("classMap", "methodMap", "varMap")) {
                map(Private.get(shell, "keyMap"), kind).values().retainAll(keys);
            }
        });
    }

    /** {@code isDead} takes the name of a class. */
    static void forgetCode(JShell shell, Predicate<String> isDead) {
        forgetNames(shell);
        ifReachable(() -> {
            Set<Snippet> kept =
                    Stream.concat(Snippets.declaredIn(shell), shell.imports()).collect(Collectors.toSet());
            Object maps = Private.get(shell, "maps");
            ((Collection<?>) Private.get(maps, "snippets")).retainAll(kept);
            List<?> byIndex = (List<?>) Private.get(maps, "keyIndexToSnippet");
            for (int index = 0; index < byIndex.size(); index++) {
                if (!kept.contains(byIndex.get(index))) {
                    byIndex.set(index, null);
                }
            }
            map(Private.get(shell, "outerMap"), "classOuters").clear();
            Object files = Private.get(Private.get(shell, "taskFactory"), "fileManager");
            Stream.of(map(Private.get(shell, "classTracker"), "map"), map(files, "classObjects"))
                    .forEach(byName -> byName.keySet().removeIf(name -> isDead.test((String) name)));
        });
    }

    /** JShell uses its compilers again and again, and they remember the name of every class. A new one costs the next cell a moment. */
    static void forgetCompilers(JShell shell) {
        ifReachable(() -> Private.call(Private.get(shell, "taskFactory"), "initTaskPool"));
    }

    private static Map<?, ?> map(Object owner, String name) {
        return (Map<?, ?>) Private.get(owner, name);
    }

    private static void ifReachable(Runnable clearing) {
        try {
            clearing.run();
        } catch (LinkageError | InaccessibleObjectException e) {
            // The kernel works all the same, and only uses more memory.
        }
    }
}
