package argand.exercise;

import argand.Complex;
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
import java.util.stream.Stream;

/** The lines of a method that has no loop, each with the values that it worked out. */
final class FormulaLines {
    private final List<Call> calls;
    private final List<Call.Value> values;

    FormulaLines(List<Call> calls) {
        this.calls = calls;
        values = calls.stream().flatMap(call -> call.workedOut().stream()).toList();
    }

    /** The last value of each name. */
    Map<String, Object> byName() {
        return values.stream()
                .collect(Collectors.toMap(
                        Call.Value::name, Call.Value::value, (first, last) -> last, LinkedHashMap::new));
    }

    /** Marks the first variable that ends up unlike the solution's of its name, or else one that holds a wrong part of the result. */
    String comparedWith(Map<String, Object> solution, Optional<Object> result, Optional<?> expected) {
        List<Call.Value> finals = values.stream()
                .filter(value -> values.subList(values.indexOf(value) + 1, values.size()).stream()
                        .noneMatch(later -> later.name().equals(value.name())))
                .filter(value -> value.name().matches("[\\w.]+"))
                .toList();
        for (Call.Value value : finals) {
            Object right = solution.get(value.name());
            if (right != null && !Answers.same(value.value(), right)) {
                return pointingAt(
                        value,
                        "Your " + value.name() + " is " + Row.text(value.value()) + ", but the solution's is "
                                + Row.text(right));
            }
        }
        if (result.orElse(null) instanceof Complex given && expected.orElse(null) instanceof Complex right) {
            boolean inRe = !Answers.same(given.re(), right.re());
            double part = inRe ? given.re() : given.im();
            List<Call.Value> holders =
                    finals.stream().filter(value -> value.value().equals(part)).toList();
            if (holders.size() == 1 && given.re() != given.im()) {
                return pointingAt(
                        holders.get(0),
                        "The " + (inRe ? "real" : "imaginary") + " part is wrong, and it equals your "
                                + holders.get(0).name());
            }
        }
        return values.isEmpty() ? "" : text("Your code, with its values for that input:", Optional.empty());
    }

    private String pointingAt(Call.Value value, String words) {
        return text(words + ". Look at line " + value.line().number() + ":", Optional.of(value));
    }

    String text(String introduction, Optional<Call.Value> marked) {
        List<String> lines = new ArrayList<>();
        for (Call call : calls) {
            Stream.concat(call.workedOut().stream().map(Call.Value::line), Stream.of(call.returnLine()))
                    .filter(line -> !line.equals(Line.NONE))
                    .distinct()
                    .forEach(line -> {
                        lines.add(line.number() + " | " + line.text());
                        String worked = call.workedOut().stream()
                                .filter(value -> value.line().equals(line)
                                        && !Row.text(value.value()).matches("\\([A-Z]\\w*\\)"))
                                .map(value -> (marked.equals(Optional.of(value)) ? Layout.MARK : "") + value.name()
                                        + " is " + Layout.plain(Row.text(value.value())))
                                .collect(Collectors.joining("; "));
                        if (!worked.isEmpty()) {
                            lines.add("        " + worked);
                        }
                    });
        }
        return lines.isEmpty() ? "" : Layout.paragraphs(introduction, Layout.verbatim(lines.stream()));
    }
}
