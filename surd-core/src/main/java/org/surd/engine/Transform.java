package org.surd.engine;

import java.math.BigInteger;
import java.util.Arrays;
import org.surd.arith.IntMatrix;
import org.surd.arith.Kernels;

/**
 * The exact change of basis since the start of a stage, in longs. Overflow on the way is harmless as long as the result
 * fits, because all steps are ring operations modulo 2^64.
 */
final class Transform {
    private final int size;
    private final Kernels kernels;
    private final long[][] rows;
    private final long[][] accepted;
    private long[][][] residualLimbs = new long[0][][];
    private final long[] windowLow;
    private final long[] windowHigh;

    Transform(int size, Kernels kernels) {
        this.size = size;
        this.kernels = kernels;
        rows = new long[Kernels.padded(size)][Kernels.padded(size)];
        accepted = new long[size][size];
        windowLow = new long[size];
        windowHigh = new long[size];
    }

    /** Starts from the identity on the last rows of a ledger, whose residuals begin at a given column. */
    void restart(BigInteger[][] ledgerRows, int firstResidual) {
        for (int j = 0; j < size; j++) {
            Arrays.fill(rows[j], 0);
            rows[j][j] = 1;
        }
        accept();
        residualLimbs = new long[ledgerRows[0].length - firstResidual][size][];
        for (int part = 0; part < residualLimbs.length; part++) {
            for (int j = 0; j < size; j++) {
                BigInteger residual = ledgerRows[ledgerRows.length - size + j][firstResidual + part];
                long[] limbs = new long[residual.bitLength() / 32 + 1];
                IntMatrix.pack(residual, limbs, 0, limbs.length);
                residualLimbs[part][j] = limbs;
            }
        }
    }

    void apply(Steps steps) {
        steps.replay(rows, size, kernels);
    }

    /** The bit length of the largest entry. */
    int bitLength() {
        long bits = 0;
        for (int j = 0; j < size; j++) {
            for (long entry : rows[j]) {
                bits |= entry ^ (entry >> 63);
            }
        }
        return 64 - Long.numberOfLeadingZeros(bits);
    }

    /** Marks the present state as sound. */
    void accept() {
        for (int j = 0; j < size; j++) {
            System.arraycopy(rows[j], 0, accepted[j], 0, size);
        }
    }

    long[][] accepted() {
        return accepted;
    }

    /**
     * Writes the current residuals divided by 2^lowestBit. Their high bits cancel exactly, so a 128-bit window of the
     * stage's first residuals is enough, with wrap-around.
     */
    void residuals(int part, int lowestBit, double[] target) {
        for (int i = 0; i < size; i++) {
            windowLow[i] = word(residualLimbs[part][i], lowestBit);
            windowHigh[i] = word(residualLimbs[part][i], lowestBit + 64) + (windowLow[i] >>> 63);
        }
        for (int j = 0; j < size; j++) {
            long[] row = rows[j];
            long high = 0;
            long middle = 0;
            long low = 0;
            for (int i = 0; i < size; i++) {
                long product = row[i] * windowLow[i];
                high += row[i] * windowHigh[i] + Math.multiplyHigh(row[i], windowLow[i]);
                middle += product >>> 32;
                low += product & 0xffffffffL;
            }
            middle += low >>> 32;
            low = middle << 32 | (low & 0xffffffffL);
            target[j] = (double) (high + (middle >>> 32) + (low >>> 63)) * 0x1p64 + (double) low;
        }
    }

    private static long word(long[] limbs, int lowestBit) {
        int index = lowestBit >> 5;
        int offset = lowestBit & 31;
        return limb(limbs, index) >>> offset
                | limb(limbs, index + 1) << (32 - offset)
                | limb(limbs, index + 2) << 32 << (32 - offset);
    }

    private static long limb(long[] limbs, int index) {
        return index < 0 ? 0 : (index < limbs.length ? limbs[index] : limbs[limbs.length - 1] >> 63) & 0xffffffffL;
    }
}
