package argand.internal.progress;

import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A class's progress, from a folder with one sub-folder for each learner, or with the notebooks that they handed in.
 *
 * @param exercises the lessons' exercises, and then any others that were found: the teacher's own, and retired ones
 * @param questions those that somebody has answered, the lessons' first
 * @param passedOver a sentence for each file that could not be read
 */
public record ClassProgress(
        List<Exercise> exercises, List<Poll> questions, List<Learner> learners, List<String> passedOver) {
    private static final String TEACHERS = "Your own exercises";
    private static final String RETIRED = "An earlier edition";
    private static final String UNKNOWN_START =
            "In your own exercises, running the starting code unchanged can count as stuck."
                    + " To rule that out, give --homework the notebook that you handed out.";

    /** {@code check} identifies it. */
    public record Exercise(String check, String lesson, String title) {
        /** Its number, if it has one. */
        String label() {
            return title.matches("\\d+\\.\\d+ .*") ? title.split(" ", 2)[0] : title;
        }
    }

    /** {@code slip} is empty unless the exercise was tried, and {@code code} unless its starting code must be inferred. */
    record Result(State state, WhyStuck slip, String heading, String code) {
        static final Result NONE = new Result(State.NOT_STARTED, WhyStuck.NONE, "", "");

        static Result of(Attempt attempt, State state, String code) {
            return new Result(
                    state, state == State.TRIED ? WhyStuck.in(attempt.cell()) : WhyStuck.NONE, attempt.title(), code);
        }

        Result unlessItIs(String startingCode) {
            return state == State.TRIED && code.equals(startingCode)
                    ? new Result(State.NOT_STARTED, WhyStuck.NONE, heading, code)
                    : this;
        }
    }

    /** Only results are kept, and no cells, so that a large class fits a small heap. */
    record Learner(
            String name, int notebooks, Map<String, Result> results, List<Question> answered, List<String> passedOver) {
        Result at(Exercise exercise) {
            return results.getOrDefault(exercise.check, Result.NONE);
        }

        long count(State state) {
            return results.values().stream()
                    .filter(result -> result.state == state)
                    .count();
        }
    }

    /** {@code pages} takes the file name and the HTML of each learner's page, on any thread. */
    public static ClassProgress read(Path folder, Map<String, List<SavedCell>> course, BiConsumer<String, String> pages)
            throws IOException {
        List<Attempt> shipped = new ArrayList<>();
        List<Exercise> exercises = new ArrayList<>();
        course.forEach((file, cells) -> Attempt.in(file, cells).forEach(attempt -> {
            // A teacher's homework may repeat an exercise of ours.
            if (attempt.check().isEmpty()
                    || shipped.stream().anyMatch(known -> known.check().equals(attempt.check()))) {
                return;
            }
            shipped.add(attempt);
            exercises.add(
                    new Exercise(attempt.check(), PlainText.of(NotebookFiles.titleOf(file, cells)), attempt.title()));
        }));
        List<String> passedOver = new ArrayList<>();
        Set<String> given = course.values().stream()
                .flatMap(List::stream)
                .map(SavedCell::source)
                .collect(Collectors.toSet());
        List<Learner> learners = LearnerFolders.in(folder, passedOver).parallelStream()
                .map(home -> learner(home, shipped, given, pages))
                .sorted(Comparator.comparing(Learner::name, Collator.getInstance(Locale.ROOT)))
                .toList();
        learners.forEach(learner -> passedOver.addAll(learner.passedOver));
        found(learners).stream()
                .filter(own -> exercises.stream().noneMatch(known -> known.check.equals(own.check)))
                .forEach(own -> {
                    exercises.add(own);
                    startingCodeOf(own, learners)
                            .ifPresent(code -> learners.forEach(learner -> learner.results.computeIfPresent(
                                    own.check, (check, result) -> result.unlessItIs(code))));
                });
        return new ClassProgress(exercises, Poll.all(course, learners), learners, passedOver);
    }

    /** The teacher's course that a learner's folder has followed most lately. */
    public static Optional<Map<String, List<SavedCell>>> newestCourseIn(Path folder) throws IOException {
        return LearnerFolders.in(folder, new ArrayList<>()).stream()
                .map(LearnerFolders.Work::place)
                .flatMap(home -> Stream.of(home, home.resolve("Argand"), home.resolve("notebooks")))
                .filter(lessons -> Files.isDirectory(lessons.resolve(ShippedLessons.OF_A_FOLDER)))
                .max(Comparator.comparingLong(lessons ->
                        lessons.resolve(ShippedLessons.OF_A_FOLDER).toFile().lastModified()))
                .flatMap(ShippedLessons::followedBy);
    }

    /** The code of a teacher's exercise in the copies that show no work, if they all agree. */
    private static Optional<String> startingCodeOf(Exercise own, List<Learner> learners) {
        List<String> codes = learners.stream()
                .map(learner -> learner.at(own))
                .filter(result -> result.state == State.NOT_STARTED && !result.code.isEmpty())
                .map(Result::code)
                .distinct()
                .toList();
        return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
    }

    /** A warning, if some of those who seem stuck may only have run the teacher's starting code. */
    Optional<String> caution() {
        boolean isUnsure = hardest().stream()
                .anyMatch(exercise -> exercise.lesson.equals(TEACHERS)
                        && startingCodeOf(exercise, learners).isEmpty());
        return isUnsure ? Optional.of(UNKNOWN_START) : Optional.empty();
    }

    /** The learners who share each mistake, the commonest first. */
    List<Map.Entry<String, List<String>>> mistakesAt(Exercise exercise) {
        return learners.stream()
                .filter(learner -> learner.at(exercise).state == State.TRIED)
                .collect(Collectors.groupingBy(
                        learner -> learner.at(exercise).slip.general(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> {
                    List<String> wordings = group.getValue().stream()
                            .map(learner -> learner.at(exercise).slip.words())
                            .distinct()
                            .toList();
                    return Map.entry(
                            wordings.size() == 1 ? wordings.get(0) : group.getKey(),
                            group.getValue().stream().map(Learner::name).toList());
                })
                .sorted(Comparator.comparingInt(mistake -> -mistake.getValue().size()))
                .toList();
    }

    long count(Exercise exercise, State state) {
        return learners.stream()
                .filter(learner -> learner.at(exercise).state == state)
                .count();
    }

    /** The exercises that somebody has tried and not done, with the most such learners first. */
    List<Exercise> hardest() {
        return exercises.stream()
                .filter(exercise -> count(exercise, State.TRIED) > 0)
                .sorted(Comparator.comparingLong(exercise -> -count(exercise, State.TRIED)))
                .toList();
    }

    private static Learner learner(
            LearnerFolders.Work home, List<Attempt> shipped, Set<String> given, BiConsumer<String, String> pages) {
        List<String> passedOver = new ArrayList<>();
        List<Attempt> saved = new ArrayList<>();
        List<Question> answered = new ArrayList<>();
        LearnerPage page = new LearnerPage(home);
        int notebooks = 0;
        for (Path file : home.notebooks()) {
            try {
                List<SavedCell> cells = NotebookFiles.open(file, source -> !given.contains(source))
                        .cells();
                List<Attempt> attempts = Attempt.in(LearnerFolders.nameOf(file), cells);
                saved.addAll(attempts);
                Question.in(cells).stream().filter(Question::isAnswered).forEach(answered::add);
                page.addOwnCells(
                        file,
                        cells.stream()
                                .filter(cell -> !given.contains(cell.source())
                                        && attempts.stream()
                                                .noneMatch(attempt ->
                                                        attempt.cell().equals(cell)))
                                .toList());
                notebooks++;
            } catch (IOException e) {
                passedOver.add(LearnerFolders.note(home.place(), file, e));
            }
        }
        Map<String, Result> results = new LinkedHashMap<>();
        for (Attempt exercise : shipped) {
            exercise.bestAmong(saved).ifPresent(best -> {
                results.put(exercise.check(), Result.of(best, best.state(exercise), ""));
                page.addExercise(exercise, best, best.state(exercise));
            });
        }
        saved.stream()
                .filter(attempt -> (attempt.isTeachers() || isRetired(attempt, shipped))
                        && shipped.stream().noneMatch(known -> known.check().equals(attempt.check())))
                .collect(Collectors.toMap(
                        Attempt::check,
                        attempt -> attempt,
                        BinaryOperator.maxBy(Comparator.comparing((Attempt attempt) -> attempt.state())),
                        LinkedHashMap::new))
                .forEach((check, best) -> {
                    results.put(
                            check,
                            Result.of(
                                    best, best.state(), Outputs.bare(best.cell().source())));
                    page.addExercise(best, best, best.state());
                });
        pages.accept(LearnerPage.fileOf(home.name()), page.html());
        return new Learner(home.name(), notebooks, results, answered, passedOver);
    }

    /** Work on an exercise that a lesson of the course no longer has. */
    private static boolean isRetired(Attempt attempt, List<Attempt> shipped) {
        String lesson = attempt.check().replaceFirst("\\..*", ".");
        return !lesson.isEmpty()
                && attempt.state() != State.NOT_STARTED
                && !Outputs.verdicts(attempt.cell()).isEmpty()
                && shipped.stream().anyMatch(known -> known.check().startsWith(lesson));
    }

    /** Each takes the heading that most learners have above it. */
    private static List<Exercise> found(List<Learner> learners) {
        Map<String, Map<String, Integer>> headings = new LinkedHashMap<>();
        learners.forEach(learner -> learner.results.forEach((check, result) ->
                headings.computeIfAbsent(check, key -> new TreeMap<>()).merge(result.heading, 1, Integer::sum)));
        return headings.entrySet().stream()
                .map(found -> {
                    String heading = Collections.max(found.getValue().entrySet(), Map.Entry.comparingByValue())
                            .getKey();
                    return found.getKey().endsWith(".check")
                            ? new Exercise(found.getKey(), TEACHERS, heading)
                            : new Exercise(found.getKey(), RETIRED, "Old " + heading);
                })
                .sorted(Comparator.comparing(Exercise::lesson))
                .toList();
    }
}
