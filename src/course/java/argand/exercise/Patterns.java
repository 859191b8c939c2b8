package argand.exercise;

import argand.Complex;
import argand.Pixel;
import argand.Rgb;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Diagnoses that need no knowledge of the exercise: they compare a wrong answer's results with the right ones. */
final class Patterns {
    private Patterns() {}

    /** {@code terms} has the values of the named terms that the right results are a sum of. */
    static Optional<String> in(List<Object> given, List<Object> expected, Map<String, List<Object>> terms) {
        if (given.stream().allMatch(result -> Answers.same(result, given.get(0)))) {
            return Optional.of("Your code gives the same answer, " + Answers.show(given.get(0))
                    + ", for every input that was tried.");
        }
        if (expected.get(0) instanceof Boolean) {
            return Optional.of("Your test is the wrong way round: it says true for false, and false for true.")
                    .filter(message -> IntStream.range(0, given.size())
                            .noneMatch(i -> given.get(i).equals(expected.get(i))));
        }
        List<Part> parts = parts(given, expected, terms);
        List<Part> wrong = parts.stream().filter(part -> !part.isRight()).toList();
        if (wrong.size() == 2 && wrong.get(0).isSwappedWith(wrong.get(1))) {
            return Optional.of(
                    sentence(wrong.get(0).name() + " and " + wrong.get(1).name() + " are swapped."));
        }
        List<String> faults =
                wrong.stream().flatMap(part -> part.fault().stream()).toList();
        if (faults.isEmpty() || faults.size() < wrong.size()) {
            return Optional.empty();
        } else if (faults.size() == parts.size() && faults.stream().distinct().count() == 1) {
            return Optional.of("Your answer " + faults.get(0));
        }

        return Optional.of(IntStream.range(0, wrong.size())
                .mapToObj(i -> sentence(wrong.get(i).name() + " " + faults.get(i)))
                .collect(Collectors.joining(" ")));
    }

    /** Where to look, when there is no diagnosis. It is empty, or ends in a space. */
    static String clue(List<Object> given, List<Object> expected) {
        if (expected.get(0) instanceof Boolean) {
            List<Object> errors = IntStream.range(0, given.size())
                    .filter(i -> !given.get(i).equals(expected.get(i)))
                    .mapToObj(given::get)
                    .distinct()
                    .toList();
            return errors.equals(List.of(true))
                    ? "Your test is true too often. "
                    : errors.equals(List.of(false)) ? "Your test is false too often. " : "";
        }
        List<Part> parts = parts(given, expected, Map.of());
        boolean narrows = parts.size() > 1
                && parts.stream()
                        .anyMatch(part -> part.isRight() || part.fault().isPresent());
        return parts.stream()
                .filter(part -> narrows && !part.isRight())
                .map(part -> sentence(part.name() + " " + part.fault().orElse("is wrong.") + " "))
                .collect(Collectors.joining());
    }

    /** None, if the results are not made of numbers. */
    private static List<Part> parts(List<Object> given, List<Object> expected, Map<String, List<Object>> terms) {
        Class<?> type = expected.get(0).getClass();
        List<Part> parts = new ArrayList<>();
        if (given.stream().allMatch(type::isInstance)) {
            double[] slack = expected.stream().mapToDouble(Answers::slack).toArray();
            boolean whole = type != Double.class && type != Float.class && type != Complex.class;
            for (String name : numbersOf(expected.get(0)).keySet()) {
                Map<String, double[]> termParts = new LinkedHashMap<>();
                terms.forEach((term, values) -> termParts.put(term, column(values, name)));
                parts.add(new Part(name, column(given, name), column(expected, name), slack, whole, termParts));
            }
        }
        return parts;
    }

    private static double[] column(List<Object> results, String name) {
        return results.stream()
                .mapToDouble(result -> numbersOf(result).getOrDefault(name, Double.NaN))
                .toArray();
    }

    private static Map<String, Double> numbersOf(Object result) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (result instanceof Number number) {
            numbers.put("your answer", number.doubleValue());
        } else if (result instanceof Complex z) {
            numbers.put("the real part", z.re());
            numbers.put("the imaginary part", z.im());
        } else if (result instanceof Pixel pixel) {
            numbers.put("the pixel's x", (double) pixel.x());
            numbers.put("the pixel's y", (double) pixel.y());
        } else if (result instanceof Answers.Shade shade) {
            numbers.put("the red", (double) Rgb.red(shade.rgb()));
            numbers.put("the green", (double) Rgb.green(shade.rgb()));
            numbers.put("the blue", (double) Rgb.blue(shade.rgb()));
        }
        return numbers;
    }

    private static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
