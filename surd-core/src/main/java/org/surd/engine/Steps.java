package org.surd.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of exchanges and the size reduction that ended it, recorded so that another thread can replay them. */
final class Steps {
    private int[] positions = new int[64];
    private long[] multiples = new long[64];
    private int count;
    private final Multipliers reduction;
    private boolean reduced;
    private @Nullable Runnable task;

    Steps(int size) {
        reduction = new Multipliers(size);
    }

    void addExchange(int position, double multiple) {
        if (count == positions.length) {
            positions = Arrays.copyOf(positions, 2 * count);
            multiples = Arrays.copyOf(multiples, 2 * count);
        }
        positions[count] = position;
        multiples[count++] = (long) multiple;
    }

    void addReduction(double[][] transform) {
        reduction.pack(transform);
        reduced = true;
    }

    /** Sets what to do once the steps are applied. */
    void endWith(Runnable last) {
        task = last;
    }

    /** Applies the steps to a transform, and forgets them. */
    void replay(Transform transform) {
        for (int step = 0; step < count; step++) {
            transform.exchange(positions[step], multiples[step]);
        }
        if (reduced) {
            transform.reduce(reduction);
        }
        Runnable last = task;
        count = 0;
        reduced = false;
        task = null;
        if (last != null) {
            last.run();
        }
    }
}
