package org.surd.arith;

/**
 * Some of the bits of each entry in a matrix of longs, held in doubles. Entries and sums must stay below 2^51. They are
 * then exact, so a plane, unlike the other kernels, may order and fuse its sums as it likes.
 */
public interface Plane {
    /** Sets row k to the bits {@code (source[i] >> shift) & mask}. */
    void set(int k, long[] source, int shift, long mask);

    /** Sets each of {@link Kernels#ROW_GROUP} sums j to Σ weights[group + j][k] · row k, over k below count. */
    void combine(double[][] sums, double[][] weights, int group, int count);

    /** Adds a sum, shifted left, to a target, modulo 2^64. */
    void join(double[] sum, int shift, long[] target);
}
