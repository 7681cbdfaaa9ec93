package org.surd.factor;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surd.arith.Integers;
import org.surd.poly.IntPoly;
import org.surd.poly.MultiPoly;

/**
 * A polynomial whose exponents lie on one line, such as x^100 − y^100. It is g(m) for a monomial m with coprime
 * exponents of either sign. A change of variables makes m one of them, so the factors are those of g.
 */
final class LinePolynomial {
    private LinePolynomial() {}

    /** Empty if the exponents are not on a line. The polynomial has two terms or more, and no monomial divides it. */
    static Optional<Map<MultiPoly, Integer>> factor(MultiPoly polynomial, Method method) {
        int[] last = polynomial.exponents(polynomial.size() - 1);
        int[] span = IntStream.range(0, last.length)
                .map(v -> polynomial.exponent(0, v) - last[v])
                .toArray();
        int degree = Arrays.stream(span)
                .mapToObj(Integers::big)
                .reduce(ZERO, BigInteger::gcd)
                .intValue();
        int[] step = Arrays.stream(span).map(length -> length / degree).toArray();
        int pivot = IntStream.range(0, step.length)
                .filter(v -> step[v] != 0)
                .findFirst()
                .orElseThrow();
        BigInteger[] coefficients = Integers.zeros(degree + 1);
        for (int term = 0; term < polynomial.size(); term++) {
            int power = (polynomial.exponent(term, pivot) - last[pivot]) / step[pivot];
            if (power < 0
                    || power > degree
                    || !Arrays.equals(polynomial.exponents(term), exponents(step, power, degree))) {
                return Optional.empty();
            }
            coefficients[power] = polynomial.coefficient(term);
        }
        Map<MultiPoly, Integer> factors = new TreeMap<>();
        Univariate.factor(IntPoly.of(coefficients), method).forEach((factor, multiplicity) -> {
            MultiPoly.Builder builder = new MultiPoly.Builder(step.length);
            IntStream.rangeClosed(0, factor.degree())
                    .filter(power -> factor.get(power).signum() != 0)
                    .forEach(power -> builder.add(exponents(step, power, factor.degree()), factor.get(power)));
            factors.put(builder.build().primitive(), multiplicity);
        });
        return Optional.of(factors);
    }

    /** Those of m^power, once the denominators up to m^degree are cleared. */
    private static int[] exponents(int[] step, int power, int degree) {
        return Arrays.stream(step)
                .map(length -> length * (length < 0 ? power - degree : power))
                .toArray();
    }
}
