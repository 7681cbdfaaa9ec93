package org.surd.engine;

import org.surd.arith.Integers;

/**
 * The engine's fast path: rounds that raise the weight of the residuals and reduce again, with the factor in doubles
 * and the transform in longs. It works on the last {@code factor.size} vectors of a ledger.
 */
final class FastRun implements AutoCloseable {
    /** Multipliers are about as large as the gap in the diagonal, and must fit a long with room to spare. */
    static final int MAX_GAP_BITS = 34;

    private static final int STAGE_BITS = 52;
    private static final int OVERFLOW_BITS = 62;
    private static final int WINDOW_HEADROOM_BITS = 22;
    private static final double COLLAPSED = 0x1p-32;
    private static final int MIN_THREADED_SIZE = 120;

    /** Why a round ends the stage, if it does. */
    enum Outcome {
        GO_ON,
        STAGE_FULL,
        COLLAPSE,
        GAP,
        /** The round is void: the transform overflowed, or the doubles no longer describe the basis. */
        FAILED
    }

    private final Ledger ledger;
    private final Factor factor;
    private final Transform transform;
    private final Replayer replayer;
    private final Sweeper sweeper;

    /** Each coordinate of the weighted residuals, in the factor's units. */
    private final double[][] residuals;

    /** The factor is in units of 2^exponent. */
    private int exponent;

    private int weight;
    private int transformBits;
    private boolean accepted;
    private int collapsed = Integer.MAX_VALUE;

    FastRun(Ledger ledger, Factor factor, int exponent, int weight, int threads) {
        this.ledger = ledger;
        this.factor = factor;
        this.exponent = exponent;
        this.weight = weight;
        transform = new Transform(factor.size, factor.kernels);
        replayer = new Replayer(transform, factor.size, threads > 1 && factor.size >= MIN_THREADED_SIZE);
        sweeper = new Sweeper(factor, replayer);
        residuals = new double[ledger.rows()[0].length - ledger.rows().length][factor.width];
    }

    /** The weight after the last sound round. */
    int weight() {
        return weight;
    }

    long work() {
        return sweeper.work();
    }

    double log2Shortest() {
        double shortest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < factor.size; j++) {
            shortest = Math.min(shortest, factor.diagonal(j));
        }
        return Integers.log2(shortest) + exponent;
    }

    /** log2 of the smallest residual, as far as the window shows it. */
    double log2Residual() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < factor.size; j++) {
            smallest = Math.min(smallest, residual(j));
        }
        return Integers.log2(Math.max(smallest, 0x1p-100)) + exponent - weight;
    }

    void openStage() {
        int drift = Math.getExponent(factor.diagonal(0));
        factor.scale(-drift);
        exponent += drift;
        transform.restart(ledger.rows(), ledger.rows().length);
        refresh(weight);
    }

    /** Books the sound rounds of this stage in the ledger. */
    void closeStage() {
        ledger.apply(transform.accepted());
    }

    /** Multiplies the weight by 2^bits and reduces. */
    Outcome round(int bits, Tuning tuning) {
        double added = Math.sqrt(Math.scalb(1.0, 2 * bits) - 1);
        for (double[] form : residuals) {
            for (int j = 0; j < factor.size; j++) {
                form[j] *= added;
            }
            factor.absorb(form);
        }
        return conclude(sweeper.reduce(tuning), weight + bits);
    }

    /** One tour of block reduction at the present weight. */
    Outcome tour(BlockReduction blocks, Tuning tuning) {
        return conclude(blocks.tour(factor, sweeper, tuning), weight);
    }

    private Outcome conclude(boolean converged, int newWeight) {
        int collapsedBefore = collapsed;
        replayer.finish(() -> {
            transformBits = transform.bitLength();
            accepted = converged && transformBits < OVERFLOW_BITS && refresh(newWeight);
            if (accepted) {
                transform.accept();
            }
        });
        if (!accepted) {
            return Outcome.FAILED;
        }
        weight = newWeight;
        if (collapsed > collapsedBefore) {
            return Outcome.COLLAPSE;
        }
        double shortest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < factor.size; j++) {
            if (factor.diagonal(j) > Math.scalb(shortest, MAX_GAP_BITS + 1)) {
                return Outcome.GAP;
            }
            shortest = Math.min(shortest, factor.diagonal(j));
        }
        return transformBits >= STAGE_BITS ? Outcome.STAGE_FULL : Outcome.GO_ON;
    }

    /** Recomputes the residuals exactly; false if one is far longer than the factor says its whole vector is. */
    private boolean refresh(int atWeight) {
        double longest = 0;
        for (int j = 0; j < factor.size; j++) {
            longest = Math.max(longest, factor.diagonal(j));
        }
        int unit = Math.getExponent(longest) + WINDOW_HEADROOM_BITS - 127;
        double scale = Math.scalb(1.0, unit);
        for (int part = 0; part < residuals.length; part++) {
            transform.residuals(part, unit + exponent - atWeight + ledger.precision(), residuals[part]);
            for (int j = 0; j < factor.size; j++) {
                residuals[part][j] *= scale;
            }
        }
        collapsed = 0;
        boolean sound = longest < Double.POSITIVE_INFINITY;
        for (int j = 0; j < factor.size; j++) {
            sound &= residual(j) < longest * 0x1p12;
            collapsed += residual(j) < COLLAPSED * Math.max(factor.diagonal(0), factor.diagonal(j)) ? 1 : 0;
        }
        return sound;
    }

    private double residual(int j) {
        double sum = 0;
        for (double[] form : residuals) {
            sum += Math.abs(form[j]);
        }
        return sum;
    }

    @Override
    public void close() {
        replayer.close();
    }
}
