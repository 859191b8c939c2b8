package argand.tutor.compiler;

import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Types and signatures as a learner writes them. */
public final class TypeNames {

    private TypeNames() {}

    public static String fullName(TypeMirror type) {
        if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
            return declared.asElement().toString();
        }
        return type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : type.toString();
    }

    /** Without packages, and without the classes that JShell or a draft has put around it. */
    public static String simple(Object type) {
        return unwrapped(type.toString())
                .replaceAll("\\b[a-z]\\w*\\.(?=\\w)", "")
                .replaceAll("\\? (extends|super) ", "")
                .replaceAll(",(?=\\S)", ", ");
    }

    public static String unwrapped(String text) {
        return text.replaceAll("(REPL\\.)?\\$(JShell\\$[0-9A-Z_]+|Cell)[.$]", "");
    }

    /** For example "an `int`". */
    public static String a(Object type) {
        String name = simple(type);
        return name.endsWith("[]")
                ? "an array, `" + name + "`"
                : (name.matches("(?i)[aeio].*") ? "an `" : "a `") + name + "`";
    }

    /** A method's name and its {@link #parameters}. */
    public static String heading(ExecutableElement method) {
        return method.getSimpleName() + parameters(method);
    }

    /** For example {@code (Complex center, double width)}. The JDK's class files have no names for parameters. */
    public static String parameters(ExecutableElement method) {
        String list =
                method.getParameters().stream().map(TypeNames::parameter).collect(Collectors.joining(", ", "(", ")"));
        return method.isVarArgs() ? list.replaceFirst("\\[](?!.*\\[])", "...") : list;
    }

    private static String parameter(VariableElement parameter) {
        String name = parameter.getSimpleName().toString();
        return simple(parameter.asType()) + (name.matches("arg\\d+") ? "" : " " + name);
    }
}
