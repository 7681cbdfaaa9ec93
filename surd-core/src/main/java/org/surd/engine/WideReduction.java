package org.surd.engine;

import java.math.BigInteger;
import org.surd.arith.Interrupts;
import org.surd.arith.Vectors;

/**
 * The first escalation, for bases whose lengths differ too much for longs: LLL with an exponent for each vector and
 * multipliers of any size, applied straight to the exact rows. A long vector is reduced against a short one only to
 * within its own rounding error, which is all that later steps need.
 */
final class WideReduction {
    private static final double NEGLIGIBLE = 0x1p-6;

    private final BigInteger[][] rows;
    private final double[][] factor;
    private final ScaledFactor scaled;
    private final int[] exponents;
    private final int first;
    private long work;

    WideReduction(BigInteger[][] rows, ScaledFactor scaled, int first) {
        this.rows = rows;
        this.scaled = scaled;
        this.first = first;
        factor = scaled.factor().rows;
        exponents = scaled.exponents();
    }

    long work() {
        return work + 60L * rows.length * rows.length;
    }

    /** Reduces the rows from {@code first} on; false if the doubles broke down. The rows stay a basis either way. */
    boolean reduce(double delta) {
        long patience = 10_000 + 400L * rows.length * rows.length;
        for (int k = first + 1; k < rows.length; ) {
            Interrupts.check();
            if (patience-- == 0 || !sizeReduce(k)) {
                return false;
            }
            double earlier = factor[k - 1][k - 1];
            double square = factor[k - 1][k] * factor[k - 1][k] + factor[k][k] * factor[k][k];
            if (Math.scalb(square, 2 * (exponents[k] - exponents[k - 1])) < delta * earlier * earlier) {
                scaled.factor().exchange(k, 0);
                Vectors.swap(rows, k - 1, k);
                int held = exponents[k];
                exponents[k] = exponents[k - 1];
                exponents[k - 1] = held;
                k = Math.max(first + 1, k - 1);
            } else {
                k++;
            }
        }
        return true;
    }

    private boolean sizeReduce(int k) {
        for (int j = k - 1; j >= first; j--) {
            if (Math.abs(factor[j][k]) < NEGLIGIBLE * Math.abs(factor[k][k])) {
                continue;
            }
            double ratio = factor[j][k] / factor[j][j];
            if (!Double.isFinite(ratio)) {
                return false;
            }
            int gap = exponents[k] - exponents[j];
            int shift = Math.max(0, Math.getExponent(ratio) + gap - 50);
            double multiple = Math.rint(Math.scalb(ratio, gap - shift));
            if (multiple != 0) {
                double scaledMultiple = Math.scalb(multiple, shift - gap);
                for (int i = 0; i <= j; i++) {
                    factor[i][k] -= scaledMultiple * factor[i][j];
                }
                BigInteger mantissa = BigInteger.valueOf((long) multiple);
                for (int i = 0; i < rows[k].length; i++) {
                    rows[k][i] =
                            rows[k][i].subtract(rows[j][i].multiply(mantissa).shiftLeft(shift));
                    work += 30 + rows[k][i].bitLength() / 16;
                }
            }
        }
        return true;
    }
}
