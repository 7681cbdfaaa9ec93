package org.surd.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.surd.arith.Interrupts;
import org.surd.poly.ModRing;

/** Hensel lifting in one more variable, modulo a prime. A polynomial in x and y is an array, by powers of y. */
final class BivariateLift {
    private final ModRing ring;

    BivariateLift(ModRing ring) {
        this.ring = ring;
    }

    /**
     * The factors of f that are the given ones at y = point, each scaled to have f's leading coefficient in x. Empty if
     * the given ones share a factor, or do not extend to polynomials.
     */
    Optional<List<long[][]>> lift(long[][] polynomial, List<long[]> images, long point) {
        int degree = images.stream().mapToInt(image -> image.length - 1).sum();
        long[][] rest = shift(polynomial, point, degree);
        if (rest[0].length != degree + 1) {
            return Optional.empty();
        }
        long[] leading = Arrays.stream(rest)
                .mapToLong(row -> row.length > degree ? row[degree] : 0)
                .toArray();
        int expected = top(rest) + (images.size() - 1) * (ring.normalize(leading.clone(), leading.length).length - 1);
        List<long[][]> factors = new ArrayList<>();
        for (long[] image : images.subList(0, images.size() - 1)) {
            long[][] factor = new long[rest.length][];
            factor[0] = ring.monic(image);
            if (!splitOff(factor, rest)) {
                return Optional.empty();
            }
            factors.add(times(leading, factor));
        }
        factors.add(rest);
        // Power series that are not polynomials run on to the last place, and so their degrees add up to too much.
        return factors.stream().mapToInt(BivariateLift::top).sum() == expected
                ? Optional.of(factors.stream()
                        .map(factor -> shift(factor, ring.prime() - point, degree))
                        .toList())
                : Optional.empty();
    }

    /** Extends a monic factor power by power, and replaces the product by the cofactor. */
    private boolean splitOff(long[][] factor, long[][] product) {
        int length = product[0].length;
        product[0] = ring.quotient(product[0], factor[0]);
        Optional<long[]> inverse = ring.inverse(product[0], factor[0]);
        for (int k = 1; inverse.isPresent() && k < product.length; k++) {
            Interrupts.check();
            long[] known = new long[length];
            for (int i = 1; i < k; i++) {
                ring.addProduct(known, factor[i], product[k - i]);
            }
            long[] error = ring.subtract(product[k], ring.normalize(known, length));
            factor[k] = ring.multiply(ring.remainder(error, factor[0]), inverse.get(), factor[0]);
            product[k] = ring.quotient(ring.subtract(error, ring.multiply(factor[k], product[0])), factor[0]);
        }
        return inverse.isPresent();
    }

    private long[][] times(long[] series, long[][] factor) {
        long[][] product = new long[factor.length][];
        for (int k = 0; k < factor.length; k++) {
            long[] sums = new long[factor[0].length];
            for (int i = 0; i <= k; i++) {
                ring.addMultiple(sums, 0, series[i], factor[k - i]);
            }
            product[k] = ring.normalize(sums, sums.length);
        }
        return product;
    }

    /** f(x, y + offset). */
    private long[][] shift(long[][] polynomial, long offset, int degree) {
        long[][] shifted = new long[polynomial.length][];
        Arrays.setAll(shifted, k -> Arrays.copyOf(polynomial[k], degree + 1));
        for (int done = 0, top = top(polynomial); done < top; done++) {
            Interrupts.check();
            for (int k = top - 1; k >= done; k--) {
                for (int j = 0; j <= degree; j++) {
                    shifted[k][j] = ring.reduce(shifted[k][j] + offset * shifted[k + 1][j]);
                }
            }
        }
        Arrays.setAll(shifted, k -> ring.normalize(shifted[k], degree + 1));
        return shifted;
    }

    private static int top(long[][] polynomial) {
        int top = polynomial.length - 1;
        while (top > 0 && polynomial[top].length == 0) {
            top--;
        }
        return top;
    }
}
