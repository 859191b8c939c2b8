package argand.shell;

import argand.internal.work.Halt;
import java.awt.image.RenderedImage;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import javax.imageio.ImageIO;

/** What the {@link Weaver} makes a learner's code call. It is public only so that their classes can reach it. */
public final class Hooks {
    /** Thrown in place of ending the kernel. */
    static final class Exit extends Error {
        private static final long serialVersionUID = 1;

        Exit() {
            super("System.exit was called");
        }
    }

    /** Marks a method that only stands for an overload, whose body is elsewhere. See {@link Overloads}. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Heading {}

    private Hooks() {}

    /** At the start of each method, and at each turn of a loop. */
    public static void checkpoint() {
        Halt.check();
        Reserve.check();
    }

    /** At the start of a static initialiser. */
    public static void initializing(Class<?> type) {
        ((CellLoader) type.getClassLoader()).initialized.add(type.getName());
    }

    /** In place of {@code System.exit}. */
    @SuppressWarnings("DoNotCallSuggester") // Woven code calls it.
    public static void exit(int status) {
        throw new Exit();
    }

    /** In place of {@code Runtime.exit} and {@code Runtime.halt}. */
    @SuppressWarnings("DoNotCallSuggester")
    public static void exit(Runtime runtime, int status) {
        throw new Exit();
    }

    /** In place of {@code ImageIO.write}. */
    public static boolean write(RenderedImage image, String format, File file) throws IOException {
        boolean written = ImageIO.write(image, format, file);
        if (written) {
            ProgramOutput.saved(file);
        }
        return written;
    }

    /** The {@code invokedynamic} bootstrap for a call of a top-level method. */
    public static CallSite link(MethodHandles.Lookup caller, String name, MethodType type, String key) {
        return ((CellLoader) caller.lookupClass().getClassLoader()).links.siteFor(key);
    }
}
