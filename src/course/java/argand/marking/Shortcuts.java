package argand.marking;

import argand.exercise.Verdict;
import argand.tutor.source.Piece;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Calls that an exercise rules out. They give the right results, so only the code can show them, and a check cannot see that. */
final class Shortcuts {
    private record Forbidden(Pattern call, String message) {
        Forbidden(String call, String message) {
            this(Pattern.compile(call), message);
        }
    }

    private static final Forbidden NO_ROOT = new Forbidden(
            "\\.(sqrt\\(|hypot\\(|abs\\(\\))",
            "The results are right, but your code still takes a square root. Compare the square of the length instead.");
    private static final Forbidden BY_HAND = new Forbidden(
            "\\.(times|squared)\\(",
            "The results are right, but the library has done the multiplying. Work out the two parts yourself.");
    private static final Map<String, Forbidden> BY_CHECK = Map.of(
            "Lesson01.checkProduct", BY_HAND,
            "Lesson01.checkSquare", BY_HAND,
            "Lesson01.checkLength",
                    new Forbidden(
                            "\\.abs\\(\\)",
                            "The results are right, but abs() is the library's answer. Work it out from the two parts."),
            "Lesson05.checkOutside", NO_ROOT,
            "Lesson09.checkInBigBud", NO_ROOT);

    private static final Set<String> ASKING_FOR_A_LOOP =
            Set.of("Lesson04.checkCount", "Lesson04.checkRealCount", "Lesson05.checkCount", "Lesson05.checkTricorn");

    private Shortcuts() {}

    static Optional<Verdict> takenBy(List<Piece> methods, String check) {
        List<Piece> written = methods.stream()
                .filter(piece -> piece.kind() != Piece.Kind.VARIABLE)
                .toList();
        if (ASKING_FOR_A_LOOP.contains(check) && !written.isEmpty()) {
            boolean isBorrowed =
                    written.stream().anyMatch(piece -> piece.mentions("countByRecursion") || piece.mentions("Fractal"));
            if (isBorrowed || written.stream().noneMatch(piece -> piece.mentions("while") || piece.mentions("for"))) {
                return Optional.of(new Verdict(
                        Verdict.Kind.NEARLY,
                        "The results are right, but "
                                + (isBorrowed ? "ready-made code has done the counting" : "your code has no loop")
                                + ". This exercise is to write the loop yourself, with while or for.",
                        Optional.empty()));
            }
        }
        return Optional.ofNullable(BY_CHECK.get(check))
                .filter(forbidden -> methods.stream()
                        .anyMatch(method ->
                                forbidden.call.matcher(method.compact()).find()))
                .map(forbidden -> new Verdict(Verdict.Kind.NEARLY, forbidden.message, Optional.empty()));
    }
}
