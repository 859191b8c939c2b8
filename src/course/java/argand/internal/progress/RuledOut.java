package argand.internal.progress;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A way to the right results that an answer may not take. Only the kernel can see the answer's code, so a check leaves these for it. */
public record RuledOut(Predicate<Code> isIn, String message) {
    public static final AtomicReference<List<RuledOut>> BY_LAST_CHECK = new AtomicReference<>(List.of());

    /** An answer, with the learner's methods that it uses. */
    public record Code(List<Call> calls, boolean hasLoop) {
        /** The calls of any of these methods, which are named as in {@code pow} or {@code Math.sqrt}. */
        public List<Call> callsOf(String... methods) {
            return calls.stream()
                    .filter(call -> Stream.of(methods).anyMatch(call::isOf))
                    .toList();
        }

        public boolean uses(String... methods) {
            return !callsOf(methods).isEmpty();
        }
    }

    /** A call of a method, with its receiver and arguments, or a reference to one with {@code ::}, which has neither. */
    public record Call(String owner, String method, List<Operand> operands) {
        private boolean isOf(String name) {
            int dot = name.lastIndexOf('.');
            return method.equals(name.substring(dot + 1)) && owner.endsWith(name.substring(0, Math.max(0, dot)));
        }
    }

    /** Its text has no spaces, and no brackets round it. */
    public record Operand(String text, boolean isComplex) {}
}
