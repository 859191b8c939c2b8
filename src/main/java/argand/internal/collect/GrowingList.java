package argand.internal.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that never changes. A longer one shares it, so that a loop such as {@code diagram = diagram.point(z)} copies nothing. */
public final class GrowingList<T> {
    private final @Nullable GrowingList<T> before;
    private final @Nullable T last;
    private final int size;

    private GrowingList(@Nullable GrowingList<T> before, @Nullable T last, int size) {
        this.before = before;
        this.last = last;
        this.size = size;
    }

    public static <T> GrowingList<T> empty() {
        return new GrowingList<>(null, null, 0);
    }

    public GrowingList<T> plus(T item) {
        return new GrowingList<>(this, item, size + 1);
    }

    public int size() {
        return size;
    }

    /** A copy, oldest first, that cannot be changed. */
    public List<T> toList() {
        List<T> items = new ArrayList<>(size);
        for (GrowingList<T> list = this; list.before != null; list = list.before) {
            items.add(list.last);
        }
        Collections.reverse(items);
        return Collections.unmodifiableList(items);
    }
}
