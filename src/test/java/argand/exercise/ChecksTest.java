package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every check. */
class ChecksTest {
    static List<Method> checks() throws ClassNotFoundException, IOException {
        List<Method> checks = new ArrayList<>();
        // Lesson 9's stages start empty, with no gap to reach.
        for (String lesson : Printed.inLessons().keySet().stream()
                .map(check -> check.substring(0, check.indexOf('.')))
                .filter(name -> !name.equals("Lesson09"))
                .distinct()
                .toList()) {
            Class<?> type = Class.forName("argand.exercise." + lesson);
            List.of(type.getMethods()).stream()
                    .filter(method ->
                            method.getName().startsWith("check") && method.getParameterTypes()[0].isInterface())
                    .forEach(checks::add);
        }
        return checks;
    }

    /** With assertions on, a check also makes sure that its trials tell each of its named mistakes from the rest. */
    @ParameterizedTest
    @MethodSource("checks")
    void everyNamedMistakeCanBeReachedAndAGapIsNotStarted(Method check) throws ReflectiveOperationException {
        assertThat(Problem.class.desiredAssertionStatus()).isTrue();
        Object[] gaps = Stream.of(check.getParameterTypes())
                .map(type -> Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {type},
                        (proxy, method, arguments) -> Exercise.todo()))
                .toArray();
        assertThat(((Verdict) check.invoke(null, gaps)).kind()).isEqualTo(Verdict.Kind.NOT_STARTED);
    }
}
