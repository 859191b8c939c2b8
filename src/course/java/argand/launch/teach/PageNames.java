package argand.launch.teach;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names for Sphinx's pages, which differ even on a drive that ignores letter case. */
final class PageNames {
    private final Set<String> taken = new HashSet<>(Set.of("index", "search", "genindex", "api"));

    /** The name with {@code ending} added is taken too. */
    String newFor(String stem, String ending) {
        String page = stem.replaceAll("[^\\p{L}\\p{N}-]+", "-");
        while (taken.contains(page.toLowerCase(Locale.ROOT)) || !taken.add(page.toLowerCase(Locale.ROOT) + ending)) {
            page += "-";
        }
        taken.add(page.toLowerCase(Locale.ROOT));
        return page;
    }
}
