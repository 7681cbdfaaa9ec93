package org.surd.arith;

import java.util.Arrays;

/** A plane held by rows, which is the only layout that the JIT compiler vectorizes unaided. */
final class PlainPlane implements Plane {
    private final PlainKernels kernels = new PlainKernels();
    private final double[][] rows;

    PlainPlane(int height, int width) {
        rows = Grids.ofDoubles(height, width);
    }

    @Override
    public void set(int k, long[] source, int shift, long mask) {
        double[] row = rows[k];
        for (int i = 0; i < row.length; i++) {
            row[i] = (double) ((source[i] >> shift) & mask);
        }
    }

    @Override
    public void combine(double[][] sums, double[][] weights, int group, int count) {
        for (int j = 0; j < Kernels.ROW_GROUP; j++) {
            Arrays.fill(sums[j], 0);
            kernels.accumulate(sums[j], weights[group + j], rows, 0, count, 0, sums[j].length);
        }
    }

    @Override
    public void join(double[] sum, int shift, long[] target) {
        for (int i = 0; i < sum.length; i++) {
            target[i] += (long) sum[i] << shift;
        }
    }
}
