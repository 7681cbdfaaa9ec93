package org.surd.engine;

import java.util.Arrays;
import org.surd.arith.Kernels;

/** A run of exchanges and the size reduction that ended it, recorded so that another thread can replay them. */
final class Steps {
    /**
     * Adding this puts an integer below 2^51 into a double's low bits. A larger one gives a wrong, but unimodular,
     * step.
     */
    private static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

    private int[] positions = new int[64];
    private long[] multiples = new long[64];
    private int count;
    private final long[][] reduction;
    private boolean reduced;

    Steps(int size) {
        reduction = new long[Kernels.padded(size)][size];
    }

    int count() {
        return count;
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
        for (int j = 1; j < transform.length; j++) {
            long[] column = reduction[j];
            for (int i = 0; i < j; i++) {
                column[i] = Double.doubleToRawLongBits(transform[i][j] + ROUNDER) - ROUNDER_BITS;
            }
        }
        reduced = true;
    }

    /** Applies the steps to the rows of a transform, modulo 2^64, and forgets them. */
    void replay(long[][] transform, int size, Kernels kernels) {
        for (int step = 0; step < count; step++) {
            int k = positions[step];
            long[] later = transform[k];
            long[] earlier = transform[k - 1];
            if (multiples[step] != 0) {
                kernels.subtract(later, multiples[step], earlier);
            }
            transform[k - 1] = later;
            transform[k] = earlier;
        }
        // Last rows first, so that each still sees the old rows before it.
        for (int group = (size - 1) & -Kernels.ROW_GROUP; reduced && group >= 0; group -= Kernels.ROW_GROUP) {
            for (int j = Math.min(size, group + Kernels.ROW_GROUP) - 1; j > group; j--) {
                for (int i = group; i < j; i++) {
                    kernels.subtract(transform[j], -reduction[j][i], transform[i]);
                }
            }
            kernels.multiplyAdd(transform, group, reduction, transform, group);
        }
        count = 0;
        reduced = false;
    }
}
