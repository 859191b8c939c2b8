package argand.shell;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A top-level variable, method or class: a static member of a class that JShell has wrapped around a snippet.
 *
 * @param owner the wrapper's internal name, such as {@code REPL/$JShell$12B}
 * @param key its name and full type. Members with one key are one variable or method, however often JShell wraps it anew.
 */
record Member(String owner, String name, String descriptor, String key) {
    private static final String WRAPPER = "REPL/\\$JShell\\$[^$]+";

    static List<Member> of(ClassNode type) {
        List<Member> members = new ArrayList<>();
        for (FieldNode field : type.fields) {
            if (isDeclared(field.access)) {
                String key = field.name + ":" + Objects.requireNonNullElse(field.signature, field.desc);
                members.add(new Member(type.name, field.name, field.desc, key));
            }
        }
        for (MethodNode method : type.methods) {
            if (isDeclared(method.access) && !method.name.startsWith("do_it$")) {
                String key = method.name + Objects.requireNonNullElse(method.signature, method.desc);
                members.add(new Member(type.name, method.name, method.desc, key));
            }
        }
        return isWrapper(type.name) ? members : List.of();
    }

    /** The wrapper that a class is, or is nested in. It takes either form of name, and gives the internal one. */
    static String wrapperOf(String className) {
        return className.replace('.', '/').replaceFirst("(" + WRAPPER + ").*", "$1");
    }

    static List<String> wrappersNamedIn(byte[] classFile) {
        return Pattern.compile("REPL/\\$JShell\\$\\w+")
                .matcher(new String(classFile, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static boolean isLearners(Class<?> type) {
        return isWrapper(wrapperOf(type.getName())) && !type.isArray() && !type.isHidden();
    }

    static boolean isWrapper(String className) {
        return className.replace('.', '/').matches(WRAPPER);
    }

    /** The learner's own top-level class that a class is, or is nested in. */
    static Optional<Member> classAround(String className) {
        Matcher name = Pattern.compile("(" + WRAPPER + ")\\$([^$\\d][^$]*).*").matcher(className.replace('.', '/'));
        return name.matches()
                ? Optional.of(new Member(name.group(1), name.group(2), "", name.group(1) + name.group(2)))
                : Optional.empty();
    }

    boolean isMethod() {
        return descriptor.startsWith("(");
    }

    private static boolean isDeclared(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC))
                == (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC);
    }
}
