package org.surd.engine;

/** BKZ: puts the shortest vector of each projected block first, which flattens the diagonal beyond what LLL does. */
final class BlockReduction {
    private static final double GAIN = 0.99;
    private static final int NODES_PER_BLOCK = 2_000_000;
    private static final int WORK_PER_NODE = 12;

    private final int blockSize;
    private final double[][] ratios;
    private final double[] squares;
    private final double[] coefficients;
    private final double[] best;
    private double bestSquare;
    private int length;
    private long nodes;
    private long nodeLimit;

    BlockReduction(int blockSize) {
        this.blockSize = blockSize;
        ratios = new double[blockSize][blockSize];
        squares = new double[blockSize];
        coefficients = new double[blockSize];
        best = new double[blockSize];
    }

    long work() {
        return nodes * WORK_PER_NODE;
    }

    /** Improves each block once; false if the reduction between blocks broke down. */
    boolean tour(Factor factor, Sweeper sweeper, Tuning tuning) {
        boolean converged = sweeper.reduce(tuning);
        for (int first = 0; converged && first < factor.size - 1; first++) {
            load(factor, first);
            double target = GAIN * squares[0];
            bestSquare = target;
            nodeLimit = nodes + NODES_PER_BLOCK;
            enumerate(length - 1, 0);
            if (bestSquare < target) {
                insert(sweeper, first);
                converged = sweeper.reduce(tuning);
            }
        }
        return converged;
    }

    private void load(Factor factor, int first) {
        length = Math.min(blockSize, factor.size - first);
        for (int i = 0; i < length; i++) {
            double[] row = factor.rows[first + i];
            squares[i] = row[first + i] * row[first + i];
            for (int j = i + 1; j < length; j++) {
                ratios[i][j] = row[first + j] / row[first + i];
            }
        }
    }

    /** Schnorr–Euchner enumeration, pruned linearly: a short vector rarely spends its length on the last levels. */
    private void enumerate(int level, double above) {
        if (level < 0) {
            if (above > 0) {
                bestSquare = above;
                System.arraycopy(coefficients, 0, best, 0, length);
            }
            return;
        }
        double centre = 0;
        for (int j = level + 1; j < length; j++) {
            centre -= coefficients[j] * ratios[level][j];
        }
        double share = Math.min(1, (length - level + 6.0) / length);
        double coefficient = Math.rint(centre);
        double stride = centre >= coefficient ? 1 : -1;
        while (nodes++ < nodeLimit) {
            double square = above + (coefficient - centre) * (coefficient - centre) * squares[level];
            if (!(square < share * bestSquare)) {
                return;
            }
            coefficients[level] = coefficient;
            enumerate(level - 1, square);
            coefficient += above == 0 ? 1 : stride; // a vector and its negative are the same find
            stride = -stride - Math.signum(stride);
        }
    }

    /** Euclid's algorithm on neighbouring coefficients moves the found vector to the front of its block. */
    private void insert(Sweeper sweeper, int first) {
        for (int j = length - 1; j > 0; j--) {
            while (best[j] != 0) {
                double multiple = -Math.rint(best[j - 1] / best[j]);
                double remainder = best[j - 1] + multiple * best[j];
                sweeper.exchange(first + j, multiple);
                best[j - 1] = best[j];
                best[j] = remainder;
            }
        }
    }
}
