package argand.internal.progress;

import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.ClassProgress.Learner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A class's answers to one question.
 *
 * @param lesson the title of the lesson that has it
 * @param answered the copy of each learner who has answered
 */
public record Poll(String lesson, Question question, List<Question> answered) {
    private static final String ELSEWHERE = "Your own, or another edition's";

    static List<Poll> all(Map<String, List<SavedCell>> course, List<Learner> learners) {
        Map<Question.Key, String> lessons = new LinkedHashMap<>();
        course.forEach((file, cells) -> Question.in(cells)
                .forEach(question -> lessons.put(question.key(), PlainText.of(NotebookFiles.titleOf(file, cells)))));
        learners.forEach(
                learner -> learner.answered().forEach(question -> lessons.putIfAbsent(question.key(), ELSEWHERE)));
        List<Poll> polls = new ArrayList<>();
        lessons.forEach((key, lesson) -> {
            Question question = new Question(key, List.of());
            List<Question> answered = learners.stream()
                    .map(learner -> question.answeredAmong(learner.answered()))
                    .filter(Question::isAnswered)
                    .toList();
            if (!answered.isEmpty()) {
                polls.add(new Poll(lesson, question, answered));
            }
        });
        return polls;
    }

    long count(Predicate<Question> test) {
        return answered.stream().filter(test).count();
    }

    /** How many gave each first answer, the commonest first. */
    List<Map.Entry<SavedCell.Answer, Long>> firstAnswers() {
        return answered.stream()
                .collect(Collectors.groupingBy(Question::first, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(answer -> -answer.getValue()))
                .toList();
    }

    String tally() {
        return answered.size() + " answered, " + count(Question::isRightAtFirst) + " right at first, "
                + count(Question::isRightNow) + " right in the end";
    }
}
