package argand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that a learner can call has a first sentence, and a description of each parameter. */
class JavadocTest {
    private static final Set<String> EXEMPT = Set.of("equals(Object)", "hashCode()", "toString()");

    private final List<String> gaps = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {".", "plot", "live", "exercise"})
    void everyPublicMemberIsExplained(String folder) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources(folder)));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    check(DocTrees.instance(task), new TreePath(new TreePath(unit), type), "");
                }
            }
        }
        assertThat(gaps).isEmpty();
    }

    /** Session is public only so that the kernel's package can reach it. */
    private static List<Path> sources(String folder) throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of("src", folder.equals("exercise") ? "course" : "main", "java/argand", folder))) {
            List<Path> sources = files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> !file.endsWith("live/Session.java"))
                    .sorted()
                    .toList();
            assertThat(sources).isNotEmpty();
            return sources;
        }
    }

    private void check(DocTrees docs, TreePath path, String prefix) {
        Tree tree = path.getLeaf();
        if (tree instanceof ClassTree type && isPublic(type.getModifiers(), path)) {
            String name = prefix + type.getSimpleName();
            requireComment(docs, path, name, components(type));
            type.getMembers().forEach(member -> check(docs, new TreePath(path, member), name + "."));
        } else if (tree instanceof VariableTree field && isPublic(field.getModifiers(), path)) {
            requireComment(docs, path, prefix + field.getName(), List.of());
        } else if (tree instanceof MethodTree method
                && isPublic(method.getModifiers(), path)
                && !EXEMPT.contains(signature(method))) {
            requireComment(docs, path, prefix + signature(method), method.getParameters());
        }
    }

    private void requireComment(DocTrees docs, TreePath path, String name, List<? extends VariableTree> parameters) {
        DocCommentTree comment = docs.getDocCommentTree(path);
        if (comment == null || comment.getFirstSentence().isEmpty()) {
            gaps.add(name + " has no first sentence");
            return;
        }
        Set<String> described = comment.getBlockTags().stream()
                .filter(ParamTree.class::isInstance)
                .map(ParamTree.class::cast)
                .filter(tag -> !tag.getDescription().isEmpty())
                .map(tag -> tag.getName().toString())
                .collect(Collectors.toSet());
        parameters.stream()
                .map(parameter -> parameter.getName().toString())
                .filter(parameter -> !described.contains(parameter))
                .forEach(parameter -> gaps.add(name + " has no @param " + parameter));
    }

    /** The parser marks enum constants as public, but not the members of an interface. */
    private static boolean isPublic(ModifiersTree modifiers, TreePath path) {
        return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                ? !modifiers.getFlags().contains(Modifier.PRIVATE)
                : modifiers.getFlags().contains(Modifier.PUBLIC);
    }

    /** The parser gives a record's components as its instance fields. */
    private static List<VariableTree> components(ClassTree type) {
        return type.getMembers().stream()
                .filter(member -> type.getKind() == Tree.Kind.RECORD && member instanceof VariableTree)
                .map(VariableTree.class::cast)
                .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC))
                .toList();
    }

    private static String signature(MethodTree method) {
        return method.getParameters().stream()
                .map(parameter -> parameter.getType().toString())
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }
}
