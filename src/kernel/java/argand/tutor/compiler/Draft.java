package argand.tutor.compiler;

import argand.tutor.source.Piece;
import argand.tutor.source.Piece.Kind;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        source.append(scope.header());
        pieces.stream().filter(piece -> piece.kind() == Kind.IMPORT).forEach(piece -> copy("", piece));
        source.append("\nclass " + CLASS + " { static java.lang.Object $value;\n");
        pieces.stream().filter(Draft::isMember).forEach(piece -> copy("static ", piece));
        Stream.concat(otherOverloads(scope, pieces), tiedTo(scope, pieces))
                .distinct()
                .forEach(old -> source.append("static " + withoutModifiers(old) + "\n"));
        source.append("static void " + METHOD + "() throws java.lang.Throwable {\n");
        pieces.stream()
                .filter(piece -> piece.kind() != Kind.IMPORT && !isMember(piece))
                .forEach(piece -> copy(piece.kind() == Kind.VALUE ? "$value = " : "", piece));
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
    private static Stream<Piece> otherOverloads(Scope scope, List<Piece> pieces) {
        return pieces.stream()
                .filter(piece -> piece.kind() == Kind.METHOD)
                .flatMap(method -> scope.methodsNamed(method.name().text()).stream())
                .filter(old -> pieces.stream().noneMatch(old::declaresSameAs));
    }

    /** As imports, they would still mean the old class of that name. */
    private static Stream<Piece> tiedTo(Scope scope, List<Piece> pieces) {
        return pieces.stream()
                .filter(piece -> piece.kind() == Kind.TYPE)
                .flatMap(type -> scope.tiedTo(type).stream())
                .filter(old -> pieces.stream()
                        .noneMatch(piece -> piece.name().is(old.name().text())));
    }

    private void copy(String before, Piece piece) {
        source.append(before);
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
        char[] text = piece.text().toCharArray();
        int start = piece.span().start();
        for (Token word : piece.modifiers()) {
            if (word.is("public", "protected", "private", "static")
                    || (word.is("final") && piece.kind() != Kind.TYPE)) {
                Arrays.fill(text, word.start() - start, word.end() - start, ' ');
            }
        }
        return new String(text);
    }
}
