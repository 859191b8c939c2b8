package argand.engine.deep;

import java.util.Arrays;
import java.util.function.Supplier;

/** Cohorts by the step at which they wait. It is asked at every leg, where a {@code TreeMap} would take a quarter of the render's time. */
final class Timetable {
    private final Supplier<Cohort> emptyCohort;
    /** The latest step is first, since nearly all changes are to the earliest few. */
    private int[] steps = new int[16];

    private Cohort[] cohorts = new Cohort[16];
    private int size;

    Timetable(Supplier<Cohort> emptyCohort) {
        this.emptyCohort = emptyCohort;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int earliestStep() {
        return size == 0 ? Integer.MAX_VALUE : steps[size - 1];
    }

    Cohort removeEarliest() {
        return cohorts[--size];
    }

    /** The cohort that waits at this step, which may be a new and empty one. */
    Cohort at(int step) {
        int place = size;
        while (place > 0 && steps[place - 1] < step) {
            place--;
        }
        if (place > 0 && steps[place - 1] == step) {
            return cohorts[place - 1];
        }
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
            cohorts = Arrays.copyOf(cohorts, 2 * size);
        }
        for (int i = size++; i > place; i--) {
            steps[i] = steps[i - 1];
            cohorts[i] = cohorts[i - 1];
        }
        steps[place] = step;
        cohorts[place] = emptyCohort.get();
        return cohorts[place];
    }
}
