package argand.internal.render;

import argand.Complex;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Reads a complex number's fields. {@code re()} and {@code im()} also turn -0.0 into 0, an addition that would slow every step. */
final class RawParts {
    private static final VarHandle RE = field("re");
    private static final VarHandle IM = field("im");

    private RawParts() {}

    static double reOf(Complex z) {
        return (double) RE.get(z);
    }

    static double imOf(Complex z) {
        return (double) IM.get(z);
    }

    private static VarHandle field(String name) {
        try {
            return MethodHandles.privateLookupIn(Complex.class, MethodHandles.lookup())
                    .findVarHandle(Complex.class, name, double.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Complex has no field " + name, e);
        }
    }
}
