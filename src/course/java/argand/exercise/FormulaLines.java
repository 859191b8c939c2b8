package argand.exercise;

import argand.internal.progress.Layout;
import argand.internal.trace.Call;
import argand.internal.trace.Line;
import argand.internal.trace.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lines of a method that has no loop, each with the values that it worked out. */
final class FormulaLines {
    private final List<Call> calls;
    /** The last value of each variable, in the order in which those were worked out. */
    private final List<Call.Value> finals = new ArrayList<>();

    private Optional<Call.Value> marked = Optional.empty();

    FormulaLines(List<Call> calls) {
        this.calls = calls;
        for (Call call : calls) {
            for (Call.Value value : call.workedOut()) {
                finals.removeIf(earlier -> earlier.name().equals(value.name()));
                finals.add(value);
            }
        }
        finals.removeIf(value -> !value.name().matches("[\\w.]+"));
    }

    Map<String, Object> byName() {
        return finals.stream().collect(Collectors.toMap(Call.Value::name, Call.Value::value));
    }

    /** Marks the first variable that ends up unlike the solution's of its name. */
    String comparedWith(Map<String, Object> solution) {
        for (Call.Value value : finals) {
            Object right = solution.get(value.name());
            if (right != null && !Answers.same(value.value(), right)) {
                String yours = "Your " + value.name() + " is " + Row.text(value.value());
                marked = Optional.of(value);
                return text(yours + ", but the solution's is " + Row.text(right) + ". Look at line "
                        + value.line().number() + ":");
            }
        }
        boolean hasValues = calls.stream().anyMatch(call -> !call.workedOut().isEmpty());
        return hasValues ? text("Your code, with its values for that input:") : "";
    }

    String text(String introduction) {
        List<String> lines = new ArrayList<>();
        for (Call call : calls) {
            Map<Line, List<String>> valuesOn = new LinkedHashMap<>();
            for (Call.Value value : call.workedOut()) {
                List<String> values = valuesOn.computeIfAbsent(value.line(), line -> new ArrayList<>());
                String text = Layout.plain(Row.text(value.value()));
                // An object that cannot be looked into has only its class's name.
                if (!text.matches("\\([A-Z]\\w*\\)")) {
                    values.add((marked.equals(Optional.of(value)) ? Layout.MARK : "") + value.name() + " is " + text);
                }
            }
            valuesOn.putIfAbsent(call.returnLine(), List.of());
            valuesOn.remove(Line.NONE);
            valuesOn.forEach((line, values) -> {
                lines.add(line.number() + " | " + line.text());
                if (!values.isEmpty()) {
                    lines.add("        " + String.join("; ", values));
                }
            });
        }
        return lines.isEmpty() ? "" : Layout.paragraphs(introduction, Layout.verbatim(lines.stream()));
    }
}
