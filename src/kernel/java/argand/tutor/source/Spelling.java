package argand.tutor.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the known names that an unknown one was probably meant to be. */
public final class Spelling {
    public static final List<String> KEYWORDS = List.of(
            ("if else for while do switch case default break continue return new class record interface enum extends implements"
                            + " import public private static final void int long double float boolean char var true false null this"
                            + " try catch finally throw throws instanceof")
                    .split(" "));

    /** Each line is a name, and then what other languages and libraries call it. */
    private static final String SYNONYMS = """
            plus add sum
            minus subtract sub
            times multiply mul mult multipliedby product scale
            dividedBy divide div over
            squared square sqr sq
            conjugate conj mirror
            re real realpart x r a
            im imag imaginary imaginarypart img y i b
            abs modulus mod magnitude norm length size absolute distance
            absSquared abs2 norm2 normsquared
            arg angle argument phase theta
            of new create make from valueof
            size length count len
            length size count len
            add append push insert put
            pow power
            sqrt squareroot root
            log ln
            println writeline printline log
            limit iterations maxiterations maxiter steps max depth
            draw show display plot paint
            columns width cols
            center centre middle
            boolean bool
            String str text
            int integer number
            double real decimal number
            """;

    private static final Map<String, List<String>> OTHER_NAMES = SYNONYMS.lines()
            .map(line -> List.of(line.split(" ")))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

    private static final int FAR = 100;

    private Spelling() {}

    /** The nearest first. Among equally near names, the order is kept. */
    public static List<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .distinct()
                .filter(candidate -> !candidate.equals(name) && remoteness(name, candidate) < FAR)
                .sorted(Comparator.comparingInt((String candidate) -> remoteness(name, candidate))
                        .thenComparing(candidate -> candidate.charAt(0) != name.charAt(0)))
                .toList();
    }

    public static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private static int remoteness(String name, String candidate) {
        String typed = plain(name);
        String known = plain(candidate);
        if (typed.equals(known)) {
            return 0;
        }
        String bare = typed.replaceFirst("^(get|set|with)(?=.)", "");
        if (bare.equals(known) || OTHER_NAMES.getOrDefault(candidate, List.of()).contains(bare)) {
            return 1;
        }
        int shorter = Math.min(typed.length(), known.length());
        int longer = Math.max(typed.length(), known.length());
        // Any short name is one letter from many others, so those must also begin alike or be a swap.
        int allowed = longer <= 2 ? 0 : longer <= 5 ? 1 : longer <= 10 ? 2 : 3;
        int distance = longer - shorter > allowed ? FAR : distance(typed, known);
        boolean swapped = longer == 2 && typed.contentEquals(new StringBuilder(known).reverse());
        if (swapped || (distance <= allowed && (longer > 3 || typed.charAt(0) == known.charAt(0)))) {
            return 2 * Math.min(distance, 3) + (typed.charAt(0) == known.charAt(0) ? 0 : 1);
        }
        return shorter >= 3 && (known.startsWith(typed) || (shorter >= 4 && typed.startsWith(known))) ? 8 : FAR;
    }

    /** Code is spelled as the JDK is, whereas the lessons' prose is British. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace("colour", "color")
                .replace("grey", "gray")
                .replace("centre", "center")
                .replace("ised", "ized")
                .replaceAll("(?<=.)_", "");
    }

    /** Damerau-Levenshtein distance: the letters to add, drop, change or swap. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
