package argand.marking;

import argand.internal.progress.OwnProgram;
import argand.internal.progress.OwnProgram.OutOfDate;
import argand.shell.Snippets;
import argand.shell.Undo;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;

/** The learner's program as their cells have it. */
final class ProgramInCells implements OwnProgram {
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");

    private final Snippets snippets;
    private final OtherCells otherCells;
    private final Predicate<Piece> isCheck;
    /** In the order in which they were run. */
    private final List<Piece> mains = new CopyOnWriteArrayList<>();

    private volatile Optional<Piece> running = Optional.empty();

    ProgramInCells(Snippets snippets, OtherCells otherCells, Predicate<Piece> isCheck) {
        this.snippets = snippets;
        this.otherCells = otherCells;
        this.isCheck = isCheck;
    }

    void running(Piece piece) {
        running = Optional.of(piece);
        if (MAIN.matcher(piece.code()).find()) {
            mains.add(piece);
        }
    }

    @Override
    public Optional<String> source() throws OutOfDate {
        Optional<Piece> main = newestMain().map(snippets::pieceOf);
        if (main.isEmpty()) {
            return Optional.empty();
        }
        List<Piece> pieces = new ProgramParts(snippets, otherCells.cells()).around(main.get(), isCheck);
        for (Piece piece : pieces) {
            if (piece.kind() == Piece.Kind.STATEMENT
                    && otherCells.hasFailed(piece.cell())
                    && running.filter(now -> now.cell().equals(piece.cell())).isEmpty()) {
                throw new OutOfDate(
                        "Your program needs a cell that stopped at an error. Fix it, and run it again. It begins: "
                                + piece.cell().firstLine());
            }
        }
        return Optional.of(new ProgramText(snippets).of(pieces));
    }

    @Override
    public Optional<Method> main() {
        return newestMain().stream()
                .flatMap(this::methodsOf)
                .filter(method -> method.getName().equals("main") && Modifier.isStatic(method.getModifiers()))
                .findFirst();
    }

    @Override
    public List<Method> calledByCheck() {
        return running.stream()
                .flatMap(check -> snippets.reachedFrom(check).stream()
                        .flatMap(this::methodsOf)
                        .filter(method -> check.mentions(method.getName())))
                .toList();
    }

    @Override
    public <T> T undoing(Supplier<T> code) {
        Undo undo = new Undo(Stream.concat(running.stream(), newestMain().map(snippets::pieceOf).stream())
                .flatMap(piece -> snippets.reachedFrom(piece, true).stream())
                .distinct()
                .flatMap(snippets::staticFieldsOf)
                .toList());
        try {
            return code.get();
        } finally {
            undo.restore();
        }
    }

    private Optional<DeclarationSnippet> newestMain() {
        return snippets.declarations()
                .filter(snippet -> mains.contains(snippets.pieceOf(snippet)))
                .max(Comparator.comparingInt(snippet -> mains.lastIndexOf(snippets.pieceOf(snippet))));
    }

    private Stream<Method> methodsOf(DeclarationSnippet snippet) {
        return snippets.classesOf(snippet).stream()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(Method::trySetAccessible);
    }
}
