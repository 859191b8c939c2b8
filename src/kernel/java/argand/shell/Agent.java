package argand.shell;

import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java agent that the kernelspec starts. Only an agent may give a loaded class new method bodies. */
public final class Agent {
    private static volatile @Nullable Instrumentation instrumentation;

    private Agent() {}

    public static void premain(@Nullable String options, Instrumentation given) {
        instrumentation = given;
    }

    static boolean isStarted() {
        return instrumentation != null;
    }

    /** Changes all the classes or none. Java refuses if a field or a method has come or gone. */
    static boolean swap(List<ClassDefinition> classes) {
        Instrumentation available = instrumentation;
        if (available == null) {
            return false;
        }
        try {
            available.redefineClasses(classes.toArray(ClassDefinition[]::new));
            return true;
        } catch (UnsupportedOperationException
                | LinkageError
                | ClassNotFoundException
                | UnmodifiableClassException
                | InternalError e) {
            // The last is for a class whose static initialiser has thrown.
            return false;
        }
    }
}
