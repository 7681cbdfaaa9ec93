package org.surd.bench;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Times work in this process, and checks what it returns. */
final class Clock {
    private static final int MIN_RUNS = 3;
    private static final int MAX_RUNS = 200;
    private static final double ENOUGH_SECONDS = 3;

    private Clock() {}

    static <T> double once(Supplier<T> work, Predicate<T> isRight) {
        long start = System.nanoTime();
        T result = work.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!isRight.test(result)) {
            throw new IllegalStateException("wrong answer: " + result);
        }
        return seconds;
    }

    /** The best of at least three runs, and of more while they are short, so that the code is compiled. */
    static <T> double warm(Supplier<T> work, Predicate<T> isRight) {
        return inTurns(() -> once(work, isRight))[0];
    }

    /**
     * {@link #warm} for timed runs that are to be compared. They take turns, so a slow spell of the machine hits all.
     */
    static double[] inTurns(DoubleSupplier... timedRuns) {
        double[] best = new double[timedRuns.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        double total = 0;
        for (int run = 0; run < MIN_RUNS || (total < ENOUGH_SECONDS * best.length && run < MAX_RUNS); run++) {
            for (int i = 0; i < best.length; i++) {
                double seconds = timedRuns[i].getAsDouble();
                best[i] = Math.min(best[i], seconds);
                total += Double.isNaN(seconds) ? 0 : seconds;
            }
        }
        return best;
    }
}
