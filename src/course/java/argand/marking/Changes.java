package argand.marking;

import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.Scope;
import argand.tutor.source.Piece;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which of a notebook's variables some code may change. It tells the loop that fills a palette from a line that only tries it out. */
final class Changes {
    private static final String ONLY_SHOWS = "(?s)(System\\.(out|err)|ImageIO|argand)\\..*|(display|printf)\\b.*";

    private static final String ALTERS = "add|addAll|put|set|remove\\w*|poll\\w*|pop|push|append|next\\w*";

    private final Scope scope;
    /** A row of a table, or the {@code Graphics} of an image: each name, and the one that it was taken from. */
    private final Map<String, String> partOf = new HashMap<>();

    Changes(Scope scope, List<Piece> variables) {
        this.scope = scope;
        variables.forEach(variable -> noteParts(nodesOf(variable), partOf));
    }

    /** The names that the code assigns to, or whose objects it may alter. Those of its own local variables are left out. */
    Set<String> by(Piece code) {
        List<Node> nodes = nodesOf(code);
        Map<String, String> local = new HashMap<>();
        noteParts(nodes, local);
        Set<String> assigned = new HashSet<>();
        Set<String> altered = new HashSet<>();
        for (Node node : nodes) {
            node.changed()
                    .ifPresent(target -> (target.is(Tree.Kind.IDENTIFIER) ? assigned : altered).add(rootOf(target)));
            if (isForItsEffect(node)) {
                Stream.concat(node.receiver().stream(), node.arguments().stream())
                        .flatMap(Changes::withWhatItWraps)
                        .filter(given -> given.type()
                                .filter(type -> type.getKind().isPrimitive())
                                .isEmpty())
                        .forEach(given -> altered.add(rootOf(given)));
            } else if (node.is(Tree.Kind.METHOD_INVOCATION) && node.name().matches(ALTERS)) {
                node.receiver().ifPresent(whole -> altered.add(rootOf(whole)));
            }
        }
        Set<String> changed = withWholes(altered, local);
        changed.retainAll(code.freeNames());
        changed = withWholes(changed, partOf);
        assigned.stream().filter(code.freeNames()::contains).forEach(changed::add);
        return changed;
    }

    private static Stream<Node> withWhatItWraps(Node value) {
        return value.is(Tree.Kind.METHOD_INVOCATION) && value.name().matches("asList|wrap")
                ? value.arguments().stream()
                : Stream.of(value);
    }

    /** A call whose result is not used. One of the learner's own that has a result, such as {@code draw}, is there to be looked at. */
    private boolean isForItsEffect(Node node) {
        return node.is(Tree.Kind.METHOD_INVOCATION)
                && node.parent().is(Tree.Kind.EXPRESSION_STATEMENT, Tree.Kind.LAMBDA_EXPRESSION)
                && !node.text().matches(ONLY_SHOWS)
                && (node.receiver().isPresent()
                        || scope.methodsNamed(node.name()).stream()
                                .allMatch(own -> own.type().equals("void")));
    }

    private List<Node> nodesOf(Piece code) {
        return new Analysis(scope, List.of(code)).nodes();
    }

    private static void noteParts(List<Node> nodes, Map<String, String> parts) {
        for (Node node : nodes) {
            if (node.tree() instanceof VariableTree variable && variable.getInitializer() != null) {
                parts.put(variable.getName().toString(), rootOf(node.child(variable.getInitializer())));
            } else if (node.tree() instanceof EnhancedForLoopTree loop) {
                parts.put(loop.getVariable().getName().toString(), rootOf(node.child(loop.getExpression())));
            }
        }
    }

    private static Set<String> withWholes(Set<String> names, Map<String, String> parts) {
        Set<String> all = new HashSet<>();
        for (String name : names) {
            for (String whole = name; whole != null && all.add(whole); ) {
                whole = parts.get(whole);
            }
        }
        return all;
    }

    /** The first name in {@code table[y].length}. */
    private static String rootOf(Node value) {
        return value.analysis()
                .cell()
                .after(value.withoutParentheses().span().start())
                .text();
    }
}
