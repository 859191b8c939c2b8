package argand.tutor.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.Resources;
import argand.internal.javadoc.Help;
import argand.tutor.compiler.Javac;
import argand.tutor.compiler.Scope;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Spelling;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads Javadoc from source files. Argand's own ship in the jar. */
final class Javadocs {
    /** For each source file that has been read, its comments by a key such as {@code View.pixels(int, int)}. */
    private static final Map<String, Map<String, String>> COMMENTS = new ConcurrentHashMap<>();

    private Javadocs() {}

    static Help on(Element element, Scope scope) {
        // A variable is best explained by its class.
        Optional<Element> type = VisibleNames.classOf(element.asType())
                .filter(own -> element instanceof VariableElement && VisibleNames.isLearners(element))
                .map(Element.class::cast);
        return Help.of(signature(element), commentOn(type.orElse(element), scope));
    }

    private static String signature(Element element) {
        if (element instanceof TypeElement type) {
            return (type.getKind().isInterface() ? "interface " : "class ") + TypeNames.unwrapped(type.toString());
        }
        Element owner = element.getEnclosingElement();
        String name = (owner instanceof TypeElement && !VisibleNames.of(owner).startsWith("$")
                        ? VisibleNames.of(owner) + "."
                        : "")
                + VisibleNames.of(element);
        return element instanceof ExecutableElement method
                ? TypeNames.simple(method.getReturnType()) + " " + name + TypeNames.parameters(method)
                : TypeNames.simple(element.asType()) + " " + name;
    }

    private static Map<String, String> commentsAround(Element element, Scope scope) {
        Element outermost = element;
        while (outermost.getEnclosingElement() instanceof TypeElement outer) {
            outermost = outer;
        }
        String path = outermost.toString().replace('.', '/') + ".java";
        if (path.matches("argand/((plot|live|exercise)/)?\\w+\\.java")) {
            return COMMENTS.computeIfAbsent(path, key -> read(Resources.text("sources/" + path), scope));
        }
        return path.startsWith("java/") ? COMMENTS.computeIfAbsent(path, key -> jdkSummaries(path, scope)) : Map.of();
    }

    /** The JDK's comments are long, so only their first paragraphs are kept. Not every JDK comes with its sources. */
    private static Map<String, String> jdkSummaries(String path, Scope scope) {
        try (ZipFile sources = new ZipFile(
                Path.of(System.getProperty("java.home"), "lib", "src.zip").toFile())) {
            ZipEntry file = sources.getEntry("java.base/" + path);
            Map<String, String> comments = file == null
                    ? new HashMap<>()
                    : read(new String(sources.getInputStream(file).readAllBytes(), UTF_8), scope);
            comments.replaceAll(
                    (key, comment) -> comment.split("<(p|ul|pre|blockquote|table)\\b|\\n\\s*(@|\\n)", 2)[0].replaceAll(
                            "</?[a-z][^>]*>", ""));
            return comments;
        } catch (IOException absent) {
            return Map.of();
        }
    }

    private static String commentOn(Element element, Scope scope) {
        Map<String, String> comments = commentsAround(element, scope);
        if (element instanceof TypeElement) {
            return comments.getOrDefault(VisibleNames.of(element), "");
        }
        String owner = TypeNames.simple(VisibleNames.classAround(element)).replaceAll(".*\\.", "");
        String parameters = element instanceof ExecutableElement method
                ? listed(method.getParameters().stream().map(Element::asType))
                : "";
        // A record's component is described in the record's own comment.
        String component = Arrays.stream(comments.getOrDefault(owner, "").split("\\n\\s*@"))
                .filter(tag -> tag.startsWith("param " + VisibleNames.of(element) + " "))
                .map(tag -> Spelling.capitalised(tag.split(" ", 3)[2].strip()) + ".")
                .collect(Collectors.joining());
        return comments.getOrDefault(owner + "." + VisibleNames.of(element) + parameters, component);
    }

    private static String listed(Stream<?> types) {
        return types.map(type -> TypeNames.simple(type)
                        .replaceAll("<.*>|\\w+\\.(?=\\w)", "")
                        .replace("...", "[]"))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static Map<String, String> read(String source, Scope scope) {
        JavacTask task = scope.javac().task(source, diagnostic -> {});
        Map<String, String> comments = new HashMap<>();
        TreePath file = new TreePath(Javac.parse(task));
        collect(file, "", file.getCompilationUnit().getTypeDecls(), Trees.instance(task), comments);
        return comments;
    }

    private static void collect(
            TreePath around, String owner, List<? extends Tree> members, Trees trees, Map<String, String> comments) {
        for (Tree member : members) {
            TreePath path = new TreePath(around, member);
            String comment = Objects.requireNonNullElse(trees.getDocComment(path), "");
            if (member instanceof ClassTree type) {
                comments.put(type.getSimpleName().toString(), comment);
                collect(path, type.getSimpleName() + ".", type.getMembers(), trees, comments);
            } else if (member instanceof MethodTree method && !comment.isEmpty()) {
                String parameters = listed(method.getParameters().stream().map(VariableTree::getType));
                comments.put(owner + method.getName() + parameters, comment);
            } else if (member instanceof VariableTree field && !comment.isEmpty()) {
                comments.put(owner + field.getName(), comment);
            }
        }
    }
}
