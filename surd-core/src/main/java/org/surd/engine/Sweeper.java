package org.surd.engine;

import org.surd.arith.Interrupts;

/**
 * Reduces a factor by sweeps of exchanges. An exchange needs only the entry next to the diagonal reduced, so the rest
 * is left to grow, and is reduced all at once when a probe says that it has grown enough.
 */
final class Sweeper {
    /** An exchange that gains this much shows a step in the diagonal, however few others there are. */
    private static final double STEEP = 0.4;

    private final Factor factor;
    private final Replayer replayer;
    private final SizeReduction sizeReduction;

    /** A linear form that was small on every vector at the last size reduction. */
    private final double[] probe;

    private double grown;
    private long exchanges;
    private long sizeReductions;

    Sweeper(Factor factor, Replayer replayer) {
        this.factor = factor;
        this.replayer = replayer;
        sizeReduction = new SizeReduction(factor);
        probe = new double[factor.size];
        resetProbe();
    }

    /** The work done so far, in steps of very roughly a nanosecond. */
    long work() {
        long size = factor.size;
        return exchanges * (30 + size / 2) + sizeReductions * (500 + size * size * (size + 64) / 20);
    }

    /** Sweeps until few exchanges are left, and ends size-reduced; false if that took implausibly long. */
    boolean reduce(Tuning tuning) {
        boolean converged = exchangeAll(tuning);
        sizeReduce();
        return converged;
    }

    /** {@link #reduce} without its last size reduction. */
    boolean exchangeAll(Tuning tuning) {
        long patience = 2000 + 20L * factor.size * factor.size;
        while (sweep(tuning) > tuning.slack() && patience > 0) {
            patience--;
        }
        return patience > 0;
    }

    private int sweep(Tuning tuning) {
        double[][] rows = factor.rows;
        double delta = tuning.delta();
        int made = 0;
        for (int k = 1; k < factor.size; k++) {
            double earlier = rows[k - 1][k - 1];
            double later = rows[k][k];
            double room = delta * earlier * earlier - later * later;
            double multiple = Math.rint(rows[k - 1][k] / earlier);
            double corner = rows[k - 1][k] - multiple * earlier;
            if (corner * corner < room) {
                exchange(k, multiple);
                made += corner * corner + later * later < STEEP * earlier * earlier ? factor.size : 1;
                if (grown > tuning.growth()) {
                    sizeReduce();
                }
            }
        }
        return made;
    }

    /** Subtracts a multiple of vector k − 1 from vector k and exchanges the two. */
    void exchange(int k, double multiple) {
        factor.exchange(k, multiple);
        replayer.open().addExchange(k, multiple);
        double moved = probe[k] - multiple * probe[k - 1];
        probe[k] = probe[k - 1];
        probe[k - 1] = moved;
        if (Math.abs(moved) > grown) {
            grown = Math.abs(moved);
        }
        exchanges++;
    }

    void sizeReduce() {
        Interrupts.check();
        replayer.open().addReduction(sizeReduction.run());
        replayer.submit();
        resetProbe();
        sizeReductions++;
    }

    /** Applies the last size reduction to the values that a linear form took on the vectors before it. */
    void follow(double[] form) {
        sizeReduction.apply(form);
    }

    private void resetProbe() {
        for (int j = 0; j < probe.length; j++) {
            probe[j] = (j * j * 0x9E3779B9) * 0x1p-31; // fixed, but with no pattern that steps could cancel
        }
        grown = 0;
    }
}
