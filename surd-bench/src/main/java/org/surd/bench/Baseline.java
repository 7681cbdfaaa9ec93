package org.surd.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surd.arith.Integers;
import org.surd.arith.Vectors;

/**
 * The engine's idea in plain loops on one thread: PSLQ with its triangular factor in doubles. It takes real input only,
 * and neither checks nor proves anything. It stays as it is, as the yardstick for tuning.
 */
final class Baseline {
    private static final double DELTA = 0.9;
    private static final double SLACK = 0.6;

    private final int size;
    /** Entry 0 of column j is its residual, on a scale of its own; entries 1 to j belong to the triangular factor. */
    private final double[][] columns;

    private final long[][] transform;
    private final List<long[][]> stages = new ArrayList<>();
    private BigInteger[] residuals;
    private int residualBits;
    private double residualScale;

    Baseline(BigInteger[] terms) {
        size = terms.length;
        residuals = terms.clone();
        columns = new double[size][size];
        transform = new long[size][size];
        resetTransform();
        residualBits = Vectors.height(terms).bitLength();
        refreshResiduals();
        double[][] plane = new double[size][size];
        for (int j = 1; j < size; j++) {
            plane[j][j] = 1;
            plane[j][0] = -columns[j][0] / columns[0][0];
            for (int i = 1; i <= j; i++) {
                double dot = 0;
                for (int k = 0; k < size; k++) {
                    dot += plane[j][k] * plane[i][k];
                }
                columns[j][i] = i < j ? dot : Math.sqrt(dot);
                for (int k = 0; k < size; k++) {
                    plane[j][k] = i < j ? plane[j][k] - dot * plane[i][k] : plane[j][k] / columns[j][j];
                }
            }
        }
    }

    private void resetTransform() {
        for (int j = 0; j < size; j++) {
            Arrays.fill(transform[j], 0);
            transform[j][j] = 1;
        }
    }

    private void refreshResiduals() {
        int shift = residualBits - 118;
        long[] highs = new long[size];
        long[] lows = new long[size];
        for (int i = 0; i < size; i++) {
            BigInteger window = residuals[i].shiftRight(shift);
            lows[i] = window.longValue();
            highs[i] = window.shiftRight(64).longValue() + (lows[i] >>> 63);
        }
        residualScale = 0;
        for (int j = 0; j < size; j++) {
            long high = 0;
            long low = 0;
            for (int i = 0; i < size; i++) {
                long entry = transform[j][i];
                long product = entry * lows[i];
                long sum = low + product;
                high += entry * highs[i]
                        + Math.multiplyHigh(entry, lows[i])
                        + (((low & product) | ((low | product) & ~sum)) >>> 63);
                low = sum;
            }
            columns[j][0] = (double) (high + (low >>> 63)) * 0x1p64 + (double) low;
            residualScale = Math.max(residualScale, Math.abs(columns[j][0]));
        }
        residualBits = shift + Math.getExponent(residualScale) + 1;
    }

    private void subtract(int k, int j) {
        double[] later = columns[k];
        double[] earlier = columns[j];
        long[] laterRow = transform[k];
        long[] earlierRow = transform[j];
        double multiple = Math.rint(later[j] / earlier[j]);
        for (int i = 0; i <= j; i++) {
            later[i] -= multiple * earlier[i];
        }
        long whole = (long) multiple;
        for (int i = 0; i < laterRow.length; i++) {
            laterRow[i] -= whole * earlierRow[i];
        }
    }

    private void sizeReduce(int k) {
        double[] column = columns[k];
        for (int j = k - 1; j >= 0; j--) {
            if (Math.abs(column[j]) > (j == k - 1 ? 0.5 : SLACK) * Math.abs(columns[j][j])) {
                subtract(k, j);
            }
        }
    }

    private void exchange(int k) {
        Vectors.swap(columns, k, k - 1);
        Vectors.swap(transform, k, k - 1);
        double above = columns[k - 1][k - 1];
        double below = columns[k - 1][k];
        if (k == 1) {
            for (int j = 1; j < size; j++) {
                columns[j][1] -= below / above * columns[j][0];
            }
        } else {
            double length = Math.sqrt(above * above + below * below);
            double cos = above / length;
            double sin = below / length;
            for (int j = k - 1; j < size; j++) {
                double[] column = columns[j];
                double upper = column[k - 1];
                double lower = column[k];
                column[k - 1] = cos * upper + sin * lower;
                column[k] = cos * lower - sin * upper;
            }
        }
        columns[k - 1][k] = 0;
    }

    private int sweep() {
        int made = 0;
        for (int k = 2; k < size; k++) {
            double earlier = columns[k - 1][k - 1];
            if (Math.abs(columns[k][k - 1]) > 0.5 * Math.abs(earlier)
                    || Math.abs(columns[k][0]) > 64 * Math.abs(columns[0][0])) {
                sizeReduce(k);
            }
            double corner = columns[k][k - 1];
            double later = columns[k][k];
            if (corner * corner + later * later < DELTA * earlier * earlier) {
                exchange(k);
                made++;
            }
        }
        return made;
    }

    private void closeStage() {
        long[][] stage = Arrays.stream(transform).map(long[]::clone).toArray(long[][]::new);
        residuals = Arrays.stream(stage)
                .map(row -> Vectors.dot(widen(row), residuals))
                .toArray(BigInteger[]::new);
        stages.add(stage);
        resetTransform();
        double scale = Math.scalb(1.0, -Math.getExponent(columns[1][1]));
        for (double[] column : columns) {
            for (int i = 1; i < size; i++) {
                column[i] *= scale;
            }
        }
    }

    private static BigInteger[] widen(long[] row) {
        return Arrays.stream(row).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    private List<BigInteger> winner() {
        BigInteger[] vector = widen(transform[1]);
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            BigInteger[] earlier = Integers.zeros(size);
            for (int k = 0; k < size; k++) {
                for (int i = 0; i < size; i++) {
                    earlier[i] = earlier[i].add(vector[k].multiply(BigInteger.valueOf(stages.get(stage)[k][i])));
                }
            }
            vector = earlier;
        }
        return List.of(vector);
    }

    /** The relation; empty if the digits ran out. */
    List<BigInteger> search() {
        while (residualBits > 0) {
            subtract(1, 0);
            if (Math.abs(columns[1][0]) < 0x1p-22 * Math.abs(columns[0][0])
                    || Math.abs(columns[0][0]) < 0x1p-8 * residualScale) {
                IntStream.range(1, size).forEach(this::sizeReduce);
                refreshResiduals();
                if (Math.abs(columns[1][0]) < 0x1p-36 * Math.abs(columns[0][0])) {
                    return winner();
                }
                if (isTransformFull()) {
                    closeStage();
                }
            }
            exchange(1);
            int made;
            do {
                made = sweep();
            } while (made > size / 8);
        }
        return List.of();
    }

    private boolean isTransformFull() {
        long bits = 0;
        for (long[] row : transform) {
            for (long entry : row) {
                bits |= Math.abs(entry);
            }
        }
        return bits >= 1L << 40;
    }
}
