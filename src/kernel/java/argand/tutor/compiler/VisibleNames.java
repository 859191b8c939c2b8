package argand.tutor.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** The names that can be written at a place, in the order in which a learner is likely to want them. */
public final class VisibleNames {
    /** Whose a name is, from the nearest to the farthest. */
    public enum Owner {
        LEARNER,
        ARGAND,
        OTHER,
        OBJECT
    }

    /** These are for threads, and only puzzle a beginner. */
    private static final List<String> NEVER = List.of("wait", "notify", "notifyAll", "clone", "finalize");

    private VisibleNames() {}

    /** The variables, methods and classes that can be named without a dot. */
    public static List<Element> at(Node node) {
        List<Element> names = new ArrayList<>();
        for (com.sun.source.tree.Scope scope = node.analysis().typedTrees().getScope(node.path());
                scope != null && scope.getEnclosingClass() != null;
                scope = scope.getEnclosingScope()) {
            scope.getLocalElements().forEach(names::add);
        }
        node.outwards()
                .filter(outer -> outer.tree() instanceof ClassTree)
                .flatMap(outer -> outer.element().stream())
                .forEach(type -> names.addAll(type.getEnclosedElements()));
        for (ImportTree each : node.path().getCompilationUnit().getImports()) {
            names.addAll(importedBy(each, node));
        }
        names.addAll(visible(node.analysis().elements().getPackageElement("java.lang")));
        return ordered(names.stream());
    }

    /** What can follow a dot after this. After a class's name, that is its static members. */
    public static List<Element> after(Node receiver) {
        PackageElement folder = receiver.analysis().elements().getPackageElement(receiver.text());
        if (folder != null && classOf(receiver.type().orElse(folder.asType())).isEmpty()) {
            return ordered(visible(folder).stream());
        }
        boolean isClass = isClassName(receiver);
        return membersOf(receiver).stream()
                .filter(member -> member.getModifiers().contains(Modifier.STATIC) == isClass)
                .toList();
    }

    /** The members of a node's type, static or not. */
    public static List<Element> membersOf(Node receiver) {
        return receiver.type()
                .flatMap(VisibleNames::classOf)
                .map(type -> ordered(receiver.analysis().elements().getAllMembers(type).stream()
                        .filter(member -> member.getModifiers().contains(Modifier.PUBLIC)
                                || (isLearners(member) && !member.getModifiers().contains(Modifier.PRIVATE)))))
                .orElse(List.of());
    }

    /** Those that {@code new} can call. */
    public static List<ExecutableElement> constructorsOf(Node type) {
        return type.element().stream()
                .flatMap(element -> ElementFilter.constructorsIn(element.getEnclosedElements()).stream())
                .filter(form -> !form.getModifiers().contains(Modifier.PRIVATE))
                .toList();
    }

    public static boolean isClassName(Node node) {
        return !node.is(Tree.Kind.NEW_CLASS)
                && node.element().filter(TypeElement.class::isInstance).isPresent();
    }

    public static Optional<TypeElement> classOf(TypeMirror type) {
        if (type instanceof TypeVariable variable) {
            return classOf(variable.getUpperBound());
        } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
            return classOf(wildcard.getExtendsBound());
        }
        return type.getKind() == TypeKind.DECLARED
                ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
                : Optional.empty();
    }

    public static boolean isLocal(Element element) {
        return element.getKind() == ElementKind.PARAMETER || element.getKind() == ElementKind.LOCAL_VARIABLE;
    }

    public static String of(Element element) {
        return element.getSimpleName().toString();
    }

    public static List<String> namesOf(List<? extends Element> elements) {
        return elements.stream().map(VisibleNames::of).toList();
    }

    public static List<Element> named(List<? extends Element> elements, String name) {
        return elements.stream()
                .filter(element -> of(element).equals(name))
                .map(Element.class::cast)
                .toList();
    }

    /** Those of some classes that have a member of this name. */
    public static Stream<TypeElement> classesWith(Node name, String... classes) {
        return Stream.of(classes)
                .flatMap(type -> Stream.ofNullable(name.analysis().elements().getTypeElement(type)))
                .filter(type -> namesOf(type.getEnclosedElements()).contains(name.name()));
    }

    public static boolean isLearners(Element element) {
        return ownerOf(element) == Owner.LEARNER;
    }

    /** The full name of the class that a member belongs to. */
    public static String classAround(Element member) {
        return String.valueOf(member.getEnclosingElement());
    }

    public static List<ExecutableElement> methods(List<Element> elements, String name) {
        return ElementFilter.methodsIn(named(elements, name));
    }

    public static Owner ownerOf(Element element) {
        Element outer = element;
        while (outer.getEnclosingElement() != null && !(outer instanceof PackageElement)) {
            outer = outer.getEnclosingElement();
        }
        if (element instanceof ExecutableElement
                && List.of("equals", "hashCode", "toString", "getClass").contains(of(element))) {
            return Owner.OBJECT;
        }
        return outer.toString().equals(Javac.PACKAGE)
                ? Owner.LEARNER
                : outer.toString().matches("argand(\\..*)?") ? Owner.ARGAND : Owner.OTHER;
    }

    private static List<? extends Element> importedBy(ImportTree each, Node node) {
        if (!(each.getQualifiedIdentifier() instanceof MemberSelectTree select)) {
            return List.of();
        }
        Node from = new Node(node.analysis(), new TreePath(node.path().getCompilationUnit()))
                .child(each)
                .child(select)
                .child(select.getExpression());
        String name = select.getIdentifier().toString();
        return from.element().map(VisibleNames::visible).orElse(List.of()).stream()
                .filter(member -> name.equals("*") || of(member).equals(name))
                .filter(member -> !each.isStatic() || member.getModifiers().contains(Modifier.STATIC))
                .toList();
    }

    public static List<Element> visible(Element holder) {
        return holder.getEnclosedElements().stream()
                .filter(member -> member.getModifiers().contains(Modifier.PUBLIC) || isLearners(member))
                .map(Element.class::cast)
                .toList();
    }

    private static List<Element> ordered(Stream<? extends Element> elements) {
        return elements.filter(element -> of(element).matches("[^$<]+") && !NEVER.contains(of(element)))
                .filter(element -> !of(element).matches("this|super"))
                .distinct()
                .sorted(Comparator.comparing(VisibleNames::ownerOf))
                .map(Element.class::cast)
                .toList();
    }
}
