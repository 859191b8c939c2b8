package argand.shell;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * One call site for each top-level method, by its {@link Member#key}. Every caller shares it, so a lambda made an hour ago calls
 * the body that was declared a moment ago. The JIT compiles through a call site as through a plain call.
 */
final class Links {
    private final Map<String, Method> current = new HashMap<>();
    private final Map<String, MutableCallSite> sites = new HashMap<>();

    synchronized void point(String key, Method method) {
        Method before = current.put(key, method);
        MutableCallSite site = sites.get(key);
        if (site != null && !method.equals(before)) {
            site.setTarget(handleOf(method));
            MutableCallSite.syncAll(new MutableCallSite[] {site});
        }
    }

    synchronized CallSite siteFor(String key) {
        return sites.computeIfAbsent(
                key, absent -> new MutableCallSite(handleOf(Objects.requireNonNull(current.get(key)))));
    }

    private static MethodHandle handleOf(Method method) {
        try {
            method.setAccessible(true);
            return MethodHandles.lookup().unreflect(method).asFixedArity();
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot call " + method, e);
        }
    }
}
