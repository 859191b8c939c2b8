package argand.tutor.compiler;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What the compiler makes of some pieces of a cell. It parses at once, and works out types when they are first needed. */
public final class Analysis {
    private final Scope scope;
    private final List<Piece> pieces;
    private final Draft draft;
    private final JavacTask task;
    private final CompilationUnitTree unit;
    private final List<Diagnostic<?>> diagnostics = new ArrayList<>();
    private final List<CompileError> syntaxErrors;
    private boolean typed;

    public Analysis(Scope scope, List<Piece> pieces) {
        this.scope = scope;
        this.pieces = pieces;
        draft = new Draft(scope, pieces);
        task = scope.javac().task(draft.source(), diagnostic -> {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                diagnostics.add(diagnostic);
            }
        });
        unit = Javac.parse(task);
        syntaxErrors = diagnostics.stream()
                .map(diagnostic -> errorOf(diagnostic, true))
                .sorted(Comparator.comparingInt(
                        error -> pieceAt(error.point()).span().start()))
                .toList();
    }

    public Scope scope() {
        return scope;
    }

    public Cell cell() {
        return pieces.get(0).cell();
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public List<CompileError> syntaxErrors() {
        return syntaxErrors;
    }

    /** The syntax errors if there are any, since the rest would only echo them. The first cause comes first. */
    public List<CompileError> errors() {
        if (!syntaxErrors.isEmpty()) {
            return syntaxErrors;
        }
        typedTrees();
        return List.copyOf(diagnostics).stream()
                .filter(diagnostic -> draft.inCell(diagnostic.getPosition()) >= 0)
                .map(diagnostic -> errorOf(diagnostic, false))
                .filter(error -> !isOnlyTheDrafts(error))
                .sorted(Comparator.comparingInt((CompileError error) -> cell().lineNumberAt(error.point()))
                        .thenComparing(error -> !error.isUnknownName()))
                .toList();
    }

    Trees typedTrees() {
        if (!typed) {
            typed = true;
            try {
                var unused = task.analyze();
            } catch (IllegalStateException compilerFailed) {
                // JDK 17's can fail after an error, which is then all that there is to explain.
                if (diagnostics.isEmpty()) {
                    throw compilerFailed;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Trees.instance(task);
    }

    public boolean imports(String packageName) {
        return scope.header().contains("import " + packageName + ".*");
    }

    public Elements elements() {
        typedTrees();
        return task.getElements();
    }

    public javax.lang.model.util.Types types() {
        typedTrees();
        return task.getTypes();
    }

    /** Every node that the learner wrote, outer ones first. */
    public List<Node> nodes() {
        return nodesUnder(new TreePath(unit));
    }

    List<Node> nodesUnder(TreePath root) {
        List<Node> nodes = new ArrayList<>(List.of(new Node(this, root)));
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(@Nullable Tree tree, Void unused) {
                if (tree != null) {
                    nodes.add(new Node(Analysis.this, new TreePath(getCurrentPath(), tree)));
                }
                return super.scan(tree, null);
            }
        }.scan(root, null);
        return nodes.stream().filter(Node::isWritten).toList();
    }

    /** The smallest node that covers a span. */
    public Node nodeAt(Span span) {
        return nodes().stream()
                .filter(node -> node.span().start() <= span.start()
                        && span.end() <= node.span().end())
                .reduce((outer, inner) -> inner)
                .orElseGet(() -> new Node(this, new TreePath(unit)));
    }

    Optional<Span> spanOf(Tree tree) {
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        long from = positions.getStartPosition(unit, tree);
        long to = positions.getEndPosition(unit, tree);
        int start = draft.nearestInCell(from);
        // A member's tree begins at the "static" that the draft puts before it.
        int first = draft.source().startsWith("static ", (int) from) ? draft.inCell(from + "static ".length()) : -1;
        if (to <= from || (draft.inCell(from) < 0 && first < 0)) {
            return Optional.empty();
        }
        start = draft.inCell(from) < 0 ? cell().after(first).start() : start;
        return Optional.of(new Span(start, Math.max(start, draft.nearestInCell(to))));
    }

    /** Whether a node is a whole piece, as against a part of one. */
    public static boolean isTopLevel(Node node) {
        return node.parent().declaredName().equals(Draft.CLASS)
                || node.parent().parent().declaredName().equals(Draft.METHOD);
    }

    public Piece pieceAt(int position) {
        return pieces.stream()
                .filter(piece -> position <= piece.span().end())
                .findFirst()
                .orElse(pieces.get(pieces.size() - 1));
    }

    /** JShell compiles each piece by itself, and runs a variable's initialiser in a method, so it allows these. */
    private static boolean isOnlyTheDrafts(CompileError error) {
        if (error.is("already.defined", "unreachable.stmt")) {
            return isTopLevel(error.node());
        }
        boolean needsAMethod =
                error.is("unreported.exception") || error.reason().is("unexpected.ret.val");
        return (needsAMethod && error.node().function().isEmpty())
                || error.is("illegal.self.ref", "illegal.forward.ref");
    }

    private CompileError errorOf(Diagnostic<?> diagnostic, boolean isSyntax) {
        int point = draft.nearestInCell(diagnostic.getPosition());
        int start = draft.inCell(diagnostic.getStartPosition()) < 0
                ? cell().after(pieceAt(point).span().start()).start()
                : draft.inCell(diagnostic.getStartPosition());
        return new CompileError(
                this,
                diagnostic.getCode().replace("compiler.err.", ""),
                new Span(Math.min(start, point), Math.max(point, draft.nearestInCell(diagnostic.getEndPosition()))),
                point,
                diagnostic.getMessage(Locale.ROOT),
                Javac.argumentsOf(diagnostic),
                isSyntax);
    }
}
