package org.surd.arith;

/** The kernels as loops simple enough for the JIT compiler to vectorize. */
final class PlainKernels implements Kernels {
    @Override
    public boolean multipliesLongs() {
        return false;
    }

    @Override
    public Plane newPlane(int height, int width) {
        return new PlainPlane(height, width);
    }

    @Override
    public void rotate(double[] upper, double[] lower, double cos, double sin, int from, int to) {
        for (int i = from; i < to; i++) {
            double above = upper[i];
            double below = lower[i];
            upper[i] = above * cos + below * sin;
            lower[i] = below * cos - above * sin;
        }
    }

    @Override
    public void accumulate(
            double[] target, double[] weights, double[][] rows, int firstRow, int endRow, int from, int to) {
        int k = firstRow;
        for (; k + 1 < endRow; k += 2) {
            double[] row = rows[k];
            double[] nextRow = rows[k + 1];
            double weight = weights[k];
            double nextWeight = weights[k + 1];
            for (int i = from; i < to; i++) {
                target[i] = target[i] + row[i] * weight + nextRow[i] * nextWeight;
            }
        }
        if (k < endRow) {
            for (int i = from; i < to; i++) {
                target[i] += rows[k][i] * weights[k];
            }
        }
    }

    @Override
    public void accumulateGroup(
            double[][] targets,
            double[][] weights,
            int group,
            double[][] rows,
            int firstRow,
            int endRow,
            int from,
            int to) {
        for (int j = group; j < group + ROW_GROUP; j++) {
            accumulate(targets[j], weights[j], rows, firstRow, endRow, from, to);
        }
    }

    @Override
    public void addSigned(long[] target, boolean negated, long[] source) {
        long sign = negated ? -1 : 0;
        for (int i = 0; i < target.length; i++) {
            target[i] += (source[i] ^ sign) - sign;
        }
    }

    @Override
    public void subtract(long[] target, long multiple, long[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= multiple * source[i];
        }
    }

    @Override
    public void multiplyAdd(long[][] targets, int firstTarget, long[][] weights, long[][] rows, int count) {
        for (int j = firstTarget + ROW_GROUP - 1; j >= firstTarget; j--) {
            for (int k = 0; k < count; k++) {
                if (weights[j][k] != 0) {
                    subtract(targets[j], -weights[j][k], rows[k]);
                }
            }
        }
    }

    @Override
    public void addShifted(long[] target, int offset, long multiple, long[] source) {
        for (int i = 0; i < source.length; i++) {
            target[offset + i] += multiple * source[i];
        }
    }
}
