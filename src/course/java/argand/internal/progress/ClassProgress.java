package argand.internal.progress;

import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.progress.Attempt.State;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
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

/**
 * A class's progress.
 *
 * @param exercises the lessons' exercises, and then any others that were found: the teacher's own, and retired ones
 * @param questions those that somebody has answered, the lessons' first
 * @param passedOver a sentence for each file that could not be read
 */
public record ClassProgress(
        List<Exercise> exercises, List<Poll> questions, List<Learner> learners, List<String> passedOver) {
    private static final String TEACHERS = "Your own exercises";
    private static final String RETIRED = "An earlier edition";

    /** {@code check} identifies it. */
    public record Exercise(String check, String lesson, String title) {
        /** Its number, if it has one. */
        String label() {
            return title.matches("\\d+\\.\\d+ .*") ? title.split(" ", 2)[0] : title;
        }
    }

    /** {@code slip} is empty unless the exercise was tried. */
    record Result(State state, WhyStuck slip, String heading, String code) {
        static final Result NONE = new Result(State.NOT_STARTED, WhyStuck.NONE, "", "");

        Result unlessItIs(String startingCode) {
            return state == State.TRIED && code.equals(startingCode)
                    ? new Result(State.NOT_STARTED, WhyStuck.NONE, heading, code)
                    : this;
        }
    }

    /** One cause of being stuck, and who has it. */
    record Mistake(String words, List<String> learners) {}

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
    public static ClassProgress read(
            LearnerFolders folders, List<NotebookJson> course, BiConsumer<String, String> pages) {
        Map<String, Attempt> shipped = new LinkedHashMap<>();
        List<Exercise> exercises = new ArrayList<>();
        Set<String> given = new HashSet<>();
        for (NotebookJson lesson : course) {
            lesson.cells().forEach(cell -> given.add(cell.source()));
            for (Attempt attempt : Attempt.in(lesson)) {
                // A teacher's homework may repeat an exercise of ours.
                if (!attempt.check().isEmpty() && shipped.putIfAbsent(attempt.check(), attempt) == null) {
                    exercises.add(new Exercise(attempt.check(), PlainText.of(lesson.title()), attempt.title()));
                }
            }
        }
        List<Learner> learners = folders.all.parallelStream()
                .map(home -> learner(home, shipped, given, pages))
                .sorted(Comparator.comparing(Learner::name, Collator.getInstance(Locale.ROOT)))
                .toList();
        for (Exercise other : othersFound(learners, shipped.keySet())) {
            exercises.add(other);
            String start = startingCodeOf(other, learners).orElse("");
            learners.forEach(learner ->
                    learner.results.computeIfPresent(other.check, (check, result) -> result.unlessItIs(start)));
        }
        List<String> passedOver = new ArrayList<>(folders.passedOver);
        learners.forEach(learner -> passedOver.addAll(learner.passedOver));
        return new ClassProgress(exercises, Poll.all(course, learners), learners, passedOver);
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

    /** The commonest first. */
    List<Mistake> mistakesAt(Exercise exercise) {
        Map<String, List<Learner>> bySlip = learners.stream()
                .filter(learner -> learner.at(exercise).state == State.TRIED)
                .collect(Collectors.groupingBy(
                        learner -> learner.at(exercise).slip.general(), TreeMap::new, Collectors.toList()));
        List<Mistake> mistakes = new ArrayList<>();
        bySlip.forEach((general, stuck) -> {
            String words = stuck.get(0).at(exercise).slip.words();
            boolean isShared = stuck.stream()
                    .allMatch(learner -> learner.at(exercise).slip.words().equals(words));
            mistakes.add(new Mistake(isShared ? words : general, Lists.transform(stuck, Learner::name)));
        });
        mistakes.sort(Comparator.comparingInt(mistake -> -mistake.learners.size()));
        return mistakes;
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
            LearnerFolders.Work home,
            Map<String, Attempt> shipped,
            Set<String> given,
            BiConsumer<String, String> pages) {
        List<String> passedOver = new ArrayList<>();
        List<Attempt> saved = new ArrayList<>();
        List<Question> answered = new ArrayList<>();
        LearnerPage page = new LearnerPage(home);
        List<Path> files = home.notebooks();
        for (Path file : files) {
            try {
                NotebookJson notebook = NotebookFiles.open(file, source -> !given.contains(source));
                List<Attempt> attempts = Attempt.in(notebook);
                saved.addAll(attempts);
                Question.in(notebook).stream().filter(Question::isAnswered).forEach(answered::add);
                notebook.removeCells(cell -> given.contains(cell.source())
                        || Lists.transform(attempts, Attempt::cell).contains(cell));
                page.addOwnCells(file, notebook.cells());
            } catch (IOException e) {
                passedOver.add(LearnerFolders.note(home.place(), file, SafeFile.reason(e)));
            }
        }
        Map<String, Result> results = new LinkedHashMap<>();
        for (Attempt exercise : shipped.values()) {
            exercise.bestAmong(saved)
                    .ifPresent(
                            best -> results.put(exercise.check(), record(exercise, best, best.state(exercise), page)));
        }
        Map<String, Attempt> others = new LinkedHashMap<>();
        for (Attempt attempt : saved) {
            if (!shipped.containsKey(attempt.check())
                    && (attempt.isTeachers() || isRetired(attempt, shipped.keySet()))) {
                others.merge(
                        attempt.check(), attempt, BinaryOperator.maxBy(Comparator.comparing(each -> each.state())));
            }
        }
        others.forEach((check, best) -> results.put(check, record(best, best, best.state(), page)));
        pages.accept(LearnerPage.fileOf(home.name()), page.html());
        return new Learner(home.name(), files.size() - passedOver.size(), results, answered, passedOver);
    }

    private static Result record(Attempt exercise, Attempt best, State state, LearnerPage page) {
        page.addExercise(exercise, best, state);
        WhyStuck slip = state == State.TRIED ? WhyStuck.in(best.cell()) : WhyStuck.NONE;
        return new Result(state, slip, best.title(), Outputs.bare(best.cell().source()));
    }

    /** Work on an exercise that a lesson of the course no longer has. */
    private static boolean isRetired(Attempt attempt, Set<String> shipped) {
        String lesson = attempt.check().replaceFirst("\\..*", ".");
        return !lesson.isEmpty()
                && attempt.state() != State.NOT_STARTED
                && !Outputs.verdicts(attempt.cell()).isEmpty()
                && shipped.stream().anyMatch(known -> known.startsWith(lesson));
    }

    /** Each takes the heading that most learners have above it. */
    private static List<Exercise> othersFound(List<Learner> learners, Set<String> shipped) {
        Map<String, Multiset<String>> headings = new LinkedHashMap<>();
        learners.forEach(learner -> learner.results.forEach((check, result) ->
                headings.computeIfAbsent(check, key -> TreeMultiset.create()).add(result.heading)));
        headings.keySet().removeAll(shipped);
        List<Exercise> found = new ArrayList<>();
        headings.forEach((check, all) -> {
            String heading = Collections.max(all, Comparator.comparing(all::count));
            found.add(
                    check.endsWith(".check")
                            ? new Exercise(check, TEACHERS, heading)
                            : new Exercise(check, RETIRED, "Old " + heading));
        });
        found.sort(Comparator.comparing(Exercise::lesson));
        return found;
    }
}
