package argand.internal.progress;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.ClassProgress.Learner;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A class's answers to one question.
 *
 * @param lesson the title of the lesson that has it
 * @param answered the copy of each learner who has answered
 */
public record Poll(String lesson, Question question, List<Question> answered) {
    private static final String ELSEWHERE = "Your own, or another edition's";

    static List<Poll> all(List<NotebookJson> course, List<Learner> learners) {
        Map<Question.Key, String> lessons = new LinkedHashMap<>();
        for (NotebookJson lesson : course) {
            Question.in(lesson).forEach(question -> lessons.put(question.key(), PlainText.of(lesson.title())));
        }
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

    /** The commonest come first. */
    Multiset<SavedCell.Answer> firstAnswers() {
        return Multisets.copyHighestCountFirst(LinkedHashMultiset.create(Lists.transform(answered, Question::first)));
    }

    String tally() {
        return answered.size() + " answered, " + count(Question::isRightAtFirst) + " right at first, "
                + count(Question::isRightNow) + " right in the end";
    }
}
