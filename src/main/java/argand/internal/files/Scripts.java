package argand.internal.files;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Page code ships as small modules, for the linter and the type checker, and needs no build step. */
public final class Scripts {
    private Scripts() {}

    /** One script, without the modules' named imports and exports. List each file after those that it uses. */
    public static String joined(String... paths) {
        return Arrays.stream(paths)
                .map(Resources::text)
                .map(module -> module.replaceAll("(?m)^import .*;$|^export (?!default)", ""))
                .collect(Collectors.joining("\n"));
    }
}
