package argand.tutor.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.util.JavacTask;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Starts the JDK's compiler on source in memory.
 *
 * @param files finds the JDK and the class path
 * @param classes the class files of earlier cells, by class name
 */
public record Javac(JavaFileManager files, Map<String, byte[]> classes, List<String> givenOptions) {
    /** The package of the classes that JShell makes. */
    public static final String PACKAGE = "REPL";

    public JavacTask task(String source, DiagnosticListener<JavaFileObject> listener) {
        List<String> options = new ArrayList<>(givenOptions);
        // -parameters also makes it read parameter names from class files.
        options.addAll(List.of("-proc:none", "-parameters", "-nowarn", "-implicit:none"));
        JavaFileObject file = new SimpleJavaFileObject(URI.create("memory:/Cell.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }
        };
        return (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), new Files(), listener, options, null, List.of(file));
    }

    public static CompilationUnitTree parse(JavacTask task) {
        try {
            return task.parse().iterator().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The names and types that a diagnostic's message is made from, which no locale changes. The public API hides them, so
     * this needs the kernelspec's {@code --add-exports}; without those, hints are only less exact.
     */
    static List<Object> argumentsOf(Diagnostic<?> diagnostic) {
        try {
            Object own = diagnostic.getClass().getSimpleName().equals("DiagnosticSourceUnwrapper")
                    ? diagnostic.getClass().getField("d").get(diagnostic)
                    : diagnostic;
            Object[] arguments = (Object[]) own.getClass().getMethod("getArgs").invoke(own);
            return Stream.of(arguments)
                    .map(each -> Objects.requireNonNullElse(each, ""))
                    .toList();
        } catch (ReflectiveOperationException closed) {
            return List.of();
        }
    }

    private static final class ClassFile extends SimpleJavaFileObject {
        final String className;
        private final byte[] bytes;

        ClassFile(String className, byte[] bytes) {
            super(URI.create("memory:/" + className.replace('.', '/') + ".class"), Kind.CLASS);
            this.className = className;
            this.bytes = bytes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }

    private final class Files extends ForwardingJavaFileManager<JavaFileManager> {
        Files() {
            super(files);
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            if (location != StandardLocation.CLASS_PATH || !packageName.equals(PACKAGE)) {
                return super.list(location, packageName, kinds, recurse);
            }
            return classes.entrySet().stream()
                    .<JavaFileObject>map(entry -> new ClassFile(entry.getKey(), entry.getValue()))
                    .toList();
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof ClassFile own ? own.className : super.inferBinaryName(location, file);
        }
    }
}
