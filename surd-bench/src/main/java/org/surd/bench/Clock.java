package org.surd.bench;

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
        double best = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int run = 0; run < MIN_RUNS || (total < ENOUGH_SECONDS && run < MAX_RUNS); run++) {
            double seconds = once(work, isRight);
            best = Math.min(best, seconds);
            total += seconds;
        }
        return best;
    }
}
