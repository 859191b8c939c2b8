package argand.tutor.compiler;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A node of the compiler's tree, which knows its text in the cell and its type. */
public record Node(Analysis analysis, TreePath path) {
    public static final String COMPLEX = "argand.Complex";

    public Cell cell() {
        return analysis.cell();
    }

    public Tree tree() {
        return path.getLeaf();
    }

    public boolean is(Tree.Kind... kinds) {
        return List.of(kinds).contains(tree().getKind());
    }

    public boolean isLiteral() {
        return tree() instanceof LiteralTree;
    }

    public Node parent() {
        return new Node(analysis, Objects.requireNonNullElse(path.getParentPath(), path));
    }

    public Node child(Tree tree) {
        return new Node(analysis, new TreePath(path, tree));
    }

    public List<Node> children(List<? extends Tree> trees) {
        return trees.stream().map(this::child).toList();
    }

    /** This node and those around it, from the inside out. */
    public Stream<Node> outwards() {
        return Stream.iterate(path, Objects::nonNull, TreePath::getParentPath).map(each -> new Node(analysis, each));
    }

    /** This node and all that it holds. */
    public Stream<Node> inwards() {
        return analysis.nodesUnder(path).stream();
    }

    public boolean isInside(Tree.Kind... kinds) {
        return outwards().anyMatch(outer -> outer.is(kinds));
    }

    public boolean contains(Tree.Kind... kinds) {
        return inwards().anyMatch(inner -> inner.is(kinds));
    }

    /** The nearest of the learner's methods or lambdas around it, which is what a {@code return} there would leave. */
    public Optional<Node> function() {
        return outwards()
                .filter(outer -> outer.is(Tree.Kind.METHOD, Tree.Kind.LAMBDA_EXPRESSION) && outer.isWritten())
                .findFirst();
    }

    /** What takes its value: the nearest node around it that is not just parentheses. */
    public Node user() {
        return parent().is(Tree.Kind.PARENTHESIZED) ? parent().user() : parent();
    }

    /** For the name in a call, the call; otherwise itself. */
    public Node withArguments() {
        return isCalled() ? parent() : this;
    }

    /** A binary operator's first operand. */
    public Node left() {
        return child(((BinaryTree) tree()).getLeftOperand());
    }

    public Node right() {
        return child(((BinaryTree) tree()).getRightOperand());
    }

    /** The symbol of a binary operator or an assignment. */
    public Token sign() {
        return cell().after(changed().orElseGet(this::left).span().end());
    }

    public Node withoutParentheses() {
        return tree() instanceof ParenthesizedTree brackets
                ? child(brackets.getExpression()).withoutParentheses()
                : this;
    }

    /** Whether the learner wrote it, and not the draft or the compiler. */
    public boolean isWritten() {
        return analysis.spanOf(tree()).isPresent();
    }

    public Span span() {
        return analysis.spanOf(tree()).orElse(Span.at(0));
    }

    public String text() {
        return cell().text(span());
    }

    public static String joined(List<Node> nodes, String separator) {
        return nodes.stream().map(Node::text).collect(Collectors.joining(separator));
    }

    /** Its text, in brackets if a dot or a cast could otherwise take only a part of it. */
    public String operand() {
        boolean tight = isLiteral()
                || is(
                        Tree.Kind.IDENTIFIER,
                        Tree.Kind.MEMBER_SELECT,
                        Tree.Kind.METHOD_INVOCATION,
                        Tree.Kind.ARRAY_ACCESS,
                        Tree.Kind.PARENTHESIZED,
                        Tree.Kind.NEW_CLASS);
        return tight ? text() : "(" + text() + ")";
    }

    /** The last name in {@code a}, {@code a.b} or {@code a.b(c)}; otherwise empty. */
    public String name() {
        if (callee().tree() instanceof MemberSelectTree select) {
            return select.getIdentifier().toString();
        }
        return callee().tree() instanceof IdentifierTree name ? name.getName().toString() : "";
    }

    public Span nameSpan() {
        Span whole = callee().span();
        return new Span(Math.max(whole.start(), whole.end() - name().length()), whole.end());
    }

    /** What stands before the dot in {@code a.b} or {@code a.b(c)}. */
    public Optional<Node> receiver() {
        return callee().tree() instanceof MemberSelectTree select
                ? Optional.of(callee().child(select.getExpression()))
                : Optional.empty();
    }

    /** For a call, what stands before its brackets; otherwise itself. */
    private Node callee() {
        return tree() instanceof MethodInvocationTree call ? child(call.getMethodSelect()) : this;
    }

    /** For {@code a.b().c()}: itself, {@code a.b()} and {@code a}. */
    public List<Node> chain() {
        return Stream.iterate(this, Objects::nonNull, link -> link.receiver().orElse(null))
                .toList();
    }

    /** The {@code a} of {@code a.b().c()}. */
    public Node startOfChain() {
        return receiver().map(Node::startOfChain).orElse(this);
    }

    /** Whether it is the name in a call. */
    public boolean isCalled() {
        return parent().tree() instanceof MethodInvocationTree call && tree().equals(call.getMethodSelect());
    }

    public List<Node> arguments() {
        return tree() instanceof MethodInvocationTree call ? children(call.getArguments()) : List.of();
    }

    /** The variable that an assignment, {@code +=} or {@code ++} changes. */
    public Optional<Node> changed() {
        if (tree() instanceof AssignmentTree assignment) {
            return Optional.of(child(assignment.getVariable()));
        } else if (tree() instanceof CompoundAssignmentTree update) {
            return Optional.of(child(update.getVariable()));
        }
        return tree() instanceof UnaryTree step && step.getKind().name().endsWith("CREMENT")
                ? Optional.of(child(step.getExpression()))
                : Optional.empty();
    }

    /** Whether it is what an assignment, {@code +=} or {@code ++} changes. */
    public boolean isChanged() {
        return parent().changed().filter(target -> target.tree().equals(tree())).isPresent();
    }

    /** Where this cell declares the variable or method that it names. */
    public Optional<Node> declaration() {
        return analysis.nodes().stream()
                .filter(node -> node.is(Tree.Kind.VARIABLE, Tree.Kind.METHOD)
                        && node.element().equals(element()))
                .findFirst();
    }

    /** The declaration of the method that it calls, if an earlier piece has declared just one of that name. */
    public Optional<Node> earlierMethod() {
        List<Piece> earlier = receiver().isEmpty() ? analysis.scope().methodsNamed(name()) : List.of();
        List<Node> nodes = earlier.size() == 1 ? new Analysis(analysis.scope(), earlier).nodes() : List.of();
        return nodes.stream().filter(node -> node.is(Tree.Kind.METHOD)).findFirst();
    }

    /** The name that it declares, if it is a variable, a method or a class; otherwise empty. */
    public String declaredName() {
        if (tree() instanceof MethodTree method) {
            return method.getName().toString();
        } else if (tree() instanceof VariableTree variable) {
            return variable.getName().toString();
        }
        return tree() instanceof ClassTree type ? type.getSimpleName().toString() : "";
    }

    /** The type that is written before the name of a variable or a method. */
    public Optional<Node> declaredType() {
        Tree type = tree() instanceof MethodTree method
                ? method.getReturnType()
                : tree() instanceof VariableTree variable ? variable.getType() : null;
        return Optional.ofNullable(type).map(this::child).filter(Node::isWritten);
    }

    /** Whether it names a parameter or a local variable. */
    public boolean isLocal() {
        return is(Tree.Kind.IDENTIFIER)
                && element().filter(VisibleNames::isLocal).isPresent();
    }

    public Optional<Element> element() {
        return Optional.ofNullable(analysis.typedTrees().getElement(path));
    }

    /** The type that it has by itself, even where another was needed. */
    public Optional<TypeMirror> type() {
        TypeMirror type = analysis.typedTrees().getTypeMirror(path);
        return Optional.ofNullable(
                type instanceof ErrorType error && type.getKind() == TypeKind.ERROR && tree() instanceof ExpressionTree
                        ? analysis.typedTrees().getOriginalType(error)
                        : type);
    }

    /** The full name of its type, without type arguments. */
    public String typeName() {
        return type().map(TypeNames::fullName).orElse("");
    }

    public boolean isComplex() {
        return typeName().equals(COMPLEX);
    }

    public boolean isNumber() {
        return typeName().matches("byte|short|int|long|float|double|java\\.lang\\.(Integer|Long|Double)");
    }

    public boolean isString() {
        return typeName().equals("java.lang.String");
    }
}
