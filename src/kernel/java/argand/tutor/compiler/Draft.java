package argand.tutor.compiler;

import argand.tutor.source.Piece;
import argand.tutor.source.Piece.Kind;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Pieces of a cell, set in a class so that the compiler takes them, with the way back from each character to the cell.
 * Methods, classes and variables become static members, as JShell makes them, and the rest go into one method.
 */
public final class Draft {
    public static final String CLASS = "$Cell";
    public static final String METHOD = "$run";

    private record Copy(int at, Piece piece) {}

    private final StringBuilder source = new StringBuilder();
    private final List<Copy> copies = new ArrayList<>();

    Draft(Scope scope, List<Piece> pieces) {
        Predicate<Piece> isImport = piece -> piece.kind() == Kind.IMPORT;
        source.append(scope.header());
        pieces.stream().filter(isImport).forEach(this::copy);
        source.append("\nclass " + CLASS + " { static java.lang.Object $value;\n");
        pieces.stream().filter(Draft::isMember).forEach(piece -> {
            source.append("static ");
            copy(piece);
        });
        Stream.concat(otherOverloads(scope, pieces).stream(), tiedTo(scope, pieces))
                .distinct()
                .forEach(method -> source.append("static ")
                        .append(withoutModifiers(method))
                        .append('\n'));
        source.append("static void " + METHOD + "() throws java.lang.Throwable {\n");
        pieces.stream().filter(isImport.negate().and(piece -> !isMember(piece))).forEach(piece -> {
            source.append(piece.kind() == Kind.VALUE ? "$value = " : "");
            copy(piece);
        });
        source.append("}}\n");
    }

    String source() {
        return source.toString();
    }

    /** The place in the cell, or -1 for what the draft has added. */
    int inCell(long position) {
        for (Copy copy : copies) {
            if (position >= copy.at && position <= copy.at + copy.piece.text().length()) {
                return (int) position - copy.at + copy.piece.span().start();
            }
        }
        return -1;
    }

    /** The place in the cell, or else the end of the last piece that comes before. */
    int nearestInCell(long position) {
        int nearest = copies.get(0).piece.span().start();
        for (Copy copy : copies) {
            if (position >= copy.at) {
                int place = (int) position - copy.at + copy.piece.span().start();
                nearest = Math.min(place, copy.piece.last().end());
            }
        }
        return nearest;
    }

    /** A field cannot be {@code var}. */
    private static boolean isMember(Piece piece) {
        return piece.kind() == Kind.TYPE
                || piece.kind() == Kind.METHOD
                || (piece.kind() == Kind.VARIABLE && !piece.type().equals("var"));
    }

    /** A method of the draft's class would hide its imported namesakes. */
    private static List<Piece> otherOverloads(Scope scope, List<Piece> pieces) {
        List<Piece> methods =
                pieces.stream().filter(piece -> piece.kind() == Kind.METHOD).toList();
        return methods.stream()
                .map(method -> method.name().text())
                .distinct()
                .flatMap(name -> scope.methodsNamed(name).stream())
                .filter(old -> methods.stream().noneMatch(old::declaresSameAs))
                .toList();
    }

    /** As imports, they would still mean the old class of that name. */
    private static Stream<Piece> tiedTo(Scope scope, List<Piece> pieces) {
        return pieces.stream()
                .filter(piece -> piece.kind() == Kind.TYPE)
                .flatMap(type -> scope.tiedTo(type).stream())
                .filter(old -> pieces.stream()
                        .noneMatch(piece -> piece.name().is(old.name().text())));
    }

    private void copy(Piece piece) {
        copies.add(new Copy(source.length(), piece));
        boolean ended = piece.last().is(";")
                || (piece.last().is("}")
                        && piece.kind() != Kind.VARIABLE
                        && piece.kind() != Kind.VALUE
                        && !piece.mentions("="));
        source.append(withoutModifiers(piece)).append(ended ? "\n" : "\n;\n");
    }

    /** JShell pays no heed to these. */
    private static String withoutModifiers(Piece piece) {
        StringBuilder text = new StringBuilder(piece.text());
        for (Token modifier : piece.modifiers()) {
            if (modifier.is("public", "protected", "private", "static")
                    || (modifier.is("final") && piece.kind() != Kind.TYPE)) {
                int start = modifier.start() - piece.span().start();
                text.replace(
                        start,
                        start + modifier.text().length(),
                        " ".repeat(modifier.text().length()));
            }
        }
        return text.toString();
    }
}
