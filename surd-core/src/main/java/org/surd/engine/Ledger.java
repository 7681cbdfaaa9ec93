package org.surd.engine;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import org.surd.arith.IntMatrix;

/**
 * The exact basis and its residuals. For long, narrow inputs it keeps a stack of ever shorter views of the residuals,
 * each with its own transform, so that small steps touch short numbers only, as in a half-gcd.
 */
final class Ledger {
    /** Above this size the products of transforms cost more than the views save. */
    private static final int MAX_NESTED_SIZE = 32;

    private static final int SPAN_PER_TERM = 200;
    private static final int GUARD_BITS = 200;

    /** Rows of (coefficients, residuals · 2^precision), accurate enough for weights up to {@code lastWeight}. */
    private static final class View {
        BigInteger[][] rows;
        final int precision;
        final int firstWeight;
        final int lastWeight;

        View(BigInteger[][] rows, int precision, int firstWeight, int lastWeight) {
            this.rows = rows;
            this.precision = precision;
            this.firstWeight = firstWeight;
            this.lastWeight = lastWeight;
        }
    }

    private final Deque<View> views = new ArrayDeque<>();

    Ledger(BigInteger[][] rows, int precision) {
        views.push(new View(rows, precision, 0, Integer.MAX_VALUE));
    }

    /** The rows of the innermost view. */
    BigInteger[][] rows() {
        return views.element().rows;
    }

    int precision() {
        return views.element().precision;
    }

    int lastWeight() {
        return views.element().lastWeight;
    }

    boolean isNested() {
        return views.size() > 1;
    }

    /** Applies a transform to the last rows of the innermost view. */
    void apply(long[][] transform) {
        BigInteger[][] rows = rows();
        int first = rows.length - transform.length;
        BigInteger[][] product = IntMatrix.multiplyByPlanes(transform, Arrays.copyOfRange(rows, first, rows.length));
        System.arraycopy(product, 0, rows, first, product.length);
    }

    /** Closes the views that are used up and opens those that suit a search from {@code weight} to {@code target}. */
    void focus(int weight, int target, int log2Length) {
        while (lastWeight() <= weight) {
            fold();
        }
        int size = rows().length;
        while (size <= MAX_NESTED_SIZE) {
            View outer = views.element();
            int span = isNested()
                    ? outer.lastWeight - outer.firstWeight
                    : Math.min(outer.precision, 4 * weight + 8 * SPAN_PER_TERM * size);
            if (span < 3 * SPAN_PER_TERM * size) {
                return;
            }
            int lastWeight = Math.min(Math.min(outer.lastWeight, target), weight + span / 4 + 1);
            int precision = Math.min(outer.precision, lastWeight - log2Length + GUARD_BITS);
            BigInteger[][] rows = IntMatrix.identity(size);
            for (int j = 0; j < size; j++) {
                rows[j] = Arrays.copyOf(rows[j], outer.rows[j].length);
                for (int i = size; i < rows[j].length; i++) {
                    rows[j][i] = outer.rows[j][i].shiftRight(outer.precision - precision);
                }
            }
            views.push(new View(rows, precision, weight, lastWeight));
        }
    }

    /** Closes all views, so that {@link #rows} is the basis itself. */
    void flush() {
        while (isNested()) {
            fold();
        }
    }

    /** An interruption leaves the ledger as it was. */
    private void fold() {
        Iterator<View> innermostFirst = views.iterator();
        View inner = innermostFirst.next();
        View outer = innermostFirst.next();
        outer.rows = IntMatrix.multiply(inner.rows, outer.rows);
        views.pop();
    }
}
