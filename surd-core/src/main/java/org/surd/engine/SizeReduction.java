package org.surd.engine;

import java.util.Arrays;
import org.surd.arith.Kernels;

/**
 * Seysen's reduction of a triangular factor: R ← R·W for a unit triangular integer matrix W. It keeps both R and its
 * inverse small, where plain size reduction lets the inverse grow exponentially, and it consists of matrix products.
 */
final class SizeReduction {
    private static final int BLOCK = 32;

    private final double[][] factor;
    private final Kernels kernels;
    private final int size;
    private final double[][] transform;
    private final double[][] solution;
    private final double[] scratch;

    SizeReduction(Factor factor) {
        this.factor = factor.rows;
        kernels = factor.kernels;
        size = factor.size;
        transform = new double[size][factor.width];
        solution = new double[size > BLOCK ? size : 0][factor.width];
        scratch = new double[factor.width];
        for (int i = 0; i < size; i++) {
            transform[i][i] = 1;
        }
    }

    /** Reduces the factor and returns W, which is valid until the next call. */
    double[][] run() {
        reduce(0, size);
        return transform;
    }

    private void reduce(int from, int to) {
        if (to - from <= BLOCK) {
            reduceBlock(from, to);
            return;
        }
        int middle = from + (to - from + BLOCK - 1) / BLOCK / 2 * BLOCK;
        reduce(from, middle);
        reduce(middle, to);
        for (int start = middle + (to - middle - 1) / BLOCK * BLOCK; start >= middle; start -= BLOCK) {
            reduceStrip(from, middle, start, Math.min(start + BLOCK, to));
        }
    }

    /** Nearest-plane reduction within a small diagonal block. */
    private void reduceBlock(int from, int to) {
        int end = Kernels.padded(to);
        for (int i = to - 2; i >= from; i--) {
            double[] row = factor[i];
            double[] multiples = transform[i];
            int start = end - from == BLOCK
                    ? from
                    : (i + 1) & -Kernels.LANES; // a whole block goes through the kernel at once
            Arrays.fill(scratch, start, end, 0);
            kernels.accumulate(scratch, row, transform, i + 1, to, start, end);
            double pivot = row[i];
            double inverse = -1 / pivot;
            for (int j = i + 1; j < to; j++) {
                double multiple = Math.rint(scratch[j] * inverse);
                multiples[j] = multiple;
                row[j] = scratch[j] + multiple * pivot;
            }
        }
    }

    /**
     * With reduced blocks A (rows from..middle) and B, brings a strip of the corner C up to date with B's transform,
     * then subtracts A·round(A⁻¹C). Strips go from right to left, since each reads the old columns before it.
     */
    private void reduceStrip(int from, int middle, int start, int to) {
        int end = Kernels.padded(to);
        for (int i = middle - 1; i >= from; i--) {
            double[] row = factor[i];
            double[] solved = solution[i];
            Arrays.fill(solved, start, end, 0);
            kernels.accumulate(solved, row, transform, middle, to, start, end);
            System.arraycopy(solved, start, row, start, end - start);
            kernels.accumulate(solved, row, solution, i + 1, middle, start, end);
            double inverse = -1 / row[i];
            for (int j = start; j < end; j++) {
                solved[j] *= inverse;
            }
        }
        for (int i = middle - 1; i >= from; i--) {
            double[] solved = solution[i];
            for (int j = start; j < end; j++) {
                solved[j] = Math.rint(solved[j]);
            }
            kernels.accumulate(factor[i], factor[i], solution, i, middle, start, end);
            Arrays.fill(transform[i], start, end, 0);
            kernels.accumulate(transform[i], transform[i], solution, i, middle, start, end);
        }
    }
}
