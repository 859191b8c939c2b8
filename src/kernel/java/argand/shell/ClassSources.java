package argand.shell;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a declaration that is valid Java, but that JShell would refuse. No line moves. */
final class ClassSources {
    private ClassSources() {}

    /** {@code others} are the classes of earlier cells and of this one, and {@code defined} names those that have compiled. */
    static String of(Piece type, List<Piece> others, Set<String> defined) {
        String code = withPublicConstructors(type);
        // JShell lets a class wait for its supertype, but not if an @Override fails meanwhile.
        if (type.tokens().stream()
                .takeWhile(token -> !token.is("{"))
                .anyMatch(token -> !token.equals(type.name())
                        && !defined.contains(token.text())
                        && others.stream().anyMatch(other -> other.name().is(token.text())))) {
            code = code.replace("@Override", "         ");
        }
        if (isNonSealed(type)) {
            return blanked(code, "\\bnon-sealed\\b");
        }
        // JShell compiles a sealed type only after its kinds, and a non-sealed kind only after its sealed type.
        return others.stream().anyMatch(kind -> isNonSealed(kind) && permits(type, kind))
                ? blanked(blanked(code, "\\bsealed\\b"), "\\bpermits\\b[^{]*")
                : code;
    }

    /**
     * A {@code var} that holds a list of two kinds of record is a {@code List<Record & Shape>}. JShell cannot write that down, and
     * keeps only {@code Record}. This declares it with the interface instead.
     */
    static Optional<String> withSharedInterface(Piece variable, String inferred) {
        String type = inferred.replaceAll("\\bRecord&|\\bEnum<\\? extends Enum<\\?>(&[\\w.]+)*>&", "");
        if (type.equals(inferred) || !inferred.matches("[\\w.]+<.*") || inferred.startsWith("Enum<")) {
            return Optional.empty();
        }
        String named = type.replaceAll("&[\\w.]+(<[^<>]*>)?", "");
        return Optional.of(variable.code()
                .replaceFirst(
                        "(?s)\\bvar(\\s[^=]*=)(.*?);?$",
                        Matcher.quoteReplacement(named) + "$1 (" + Matcher.quoteReplacement(named)
                                + ") (Object) ($2);"));
    }

    static boolean isNonSealed(Piece type) {
        return type.modifiers().stream().anyMatch(word -> word.is("non"));
    }

    static boolean permits(Piece type, Piece kind) {
        return type.tokens().stream()
                .takeWhile(token -> !token.is("{"))
                .dropWhile(token -> !token.is("permits"))
                .anyMatch(token -> token.is(kind.name().text()));
    }

    private static String blanked(String code, String pattern) {
        return Pattern.compile(pattern)
                .matcher(code)
                .replaceFirst(found -> found.group().replaceAll("[^\\n]", " "));
    }

    /** JShell makes every record public, and Java then refuses a constructor of it that is not. */
    private static String withPublicConstructors(Piece type) {
        StringBuilder code = new StringBuilder(type.code());
        Cell cell = type.cell();
        type.tokens().stream()
                .filter(token -> cell.before(type.name()).is("record")
                        && token.depth() == 1
                        && token.is(type.name().text())
                        && cell.before(token).is("{", "}", ";")
                        && cell.after(token).is("{", "("))
                .sorted(Comparator.comparingInt(token -> -token.start()))
                .forEach(token -> code.insert(token.start() - type.span().start(), "public "));
        return code.toString();
    }
}
