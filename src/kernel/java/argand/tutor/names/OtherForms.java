package argand.tutor.names;

import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The right operation in a form that its values do not have: {@code len(s)}, {@code x.abs()}, {@code list[0]} or {@code Math.abs(z)}. It is
 * offered in each of Java's forms, and the compiler chooses.
 */
public final class OtherForms {

    private OtherForms() {}

    /** For a call that is given an object or an array in its brackets. */
    public static void offer(Node call, Diagnosis wrong) {
        List<Node> values = call.arguments();
        if (!values.isEmpty() && !values.get(0).isNumber()) {
            offer(call, values.get(0), call.name(), values.subList(1, values.size()), wrong);
        }
    }

    public static void offer(Node whole, Node first, String name, List<Node> others, Diagnosis wrong) {
        String value = first.operand();
        String rest = Node.joined(others, ", ");
        boolean isArray = first.typeName().endsWith("[]");
        List<String> members = isArray ? List.of("length") : VisibleNames.namesOf(VisibleNames.after(first));
        List<String> forms = new ArrayList<>();
        Stream.concat(
                        Stream.of(name).filter(members::contains),
                        Spelling.nearest(name, members).stream().limit(1))
                .forEach(member -> forms.add(value + "." + member + (isArray ? rest : "(" + rest + ")")));
        if (isArray && name.equals("get")) {
            forms.add(value + "[" + rest + "]");
        } else if (isArray || first.isNumber()) {
            String call = name + "(" + first.text() + (rest.isEmpty() ? "" : ", ") + rest + ")";
            Stream.of("Math.", "Arrays.", "Rgb.", "Integer.").forEach(helper -> forms.add(helper + call));
        }
        forms.forEach(java -> wrong.rewrite("names.other-form", whole, java));
    }
}
