package argand.engine.deep;

import java.util.Arrays;
import java.util.function.Supplier;

/** Batches by the step at which they wait. It is asked at every block, where a {@code TreeMap} would take a quarter of the render's time. */
final class BatchQueue {
    private final Supplier<PixelBatch> emptyBatch;
    /** The latest step is first, since nearly all changes are to the earliest few. */
    private int[] steps = new int[16];

    private PixelBatch[] batches = new PixelBatch[16];
    private int size;

    BatchQueue(Supplier<PixelBatch> emptyBatch) {
        this.emptyBatch = emptyBatch;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int earliestStep() {
        return size == 0 ? Integer.MAX_VALUE : steps[size - 1];
    }

    PixelBatch removeEarliest() {
        return batches[--size];
    }

    /** The batch that waits at this step, which may be a new and empty one. */
    PixelBatch at(int step) {
        int place = placeOf(step);
        return batches[place];
    }

    void put(int step, PixelBatch batch) {
        int place = placeOf(step);
        batches[place] = batch;
    }

    private int placeOf(int step) {
        int place = size;
        while (place > 0 && steps[place - 1] < step) {
            place--;
        }
        if (place > 0 && steps[place - 1] == step) {
            return place - 1;
        }
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
            batches = Arrays.copyOf(batches, 2 * size);
        }
        for (int i = size++; i > place; i--) {
            steps[i] = steps[i - 1];
            batches[i] = batches[i - 1];
        }
        steps[place] = step;
        batches[place] = emptyBatch.get();
        return place;
    }
}
