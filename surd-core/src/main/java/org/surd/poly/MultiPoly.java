package org.surd.poly;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surd.answer.InputException;
import org.surd.arith.Integers;
import org.surd.arith.Interrupts;
import org.surd.arith.Limits;
import org.surd.arith.Rational;
import org.surd.arith.Vectors;

/** An immutable sparse polynomial with integer coefficients, its terms in descending lexicographic order. */
public final class MultiPoly implements Comparable<MultiPoly> {
    private static final Comparator<int[]> DESCENDING = (left, right) -> Arrays.compare(right, left);

    private final int variables;
    private final int[][] exponents;
    private final BigInteger[] coefficients;

    /** Collects terms in any order. It keeps the exponent arrays that it is given. */
    public static final class Builder {
        private final int variables;
        private final TreeMap<int[], BigInteger> terms = new TreeMap<>(DESCENDING);

        public Builder(int variables) {
            this.variables = variables;
        }

        public Builder add(int[] powers, BigInteger coefficient) {
            if (coefficient.signum() != 0
                    && terms.merge(powers, coefficient, BigInteger::add).signum() == 0) {
                terms.remove(powers);
            }
            return this;
        }

        public Builder add(MultiPoly polynomial) {
            for (int term = 0; term < polynomial.size(); term++) {
                add(polynomial.exponents[term], polynomial.coefficients[term]);
            }
            return this;
        }

        /** Adds the product of one term and a polynomial. */
        private void addProduct(int[] powers, BigInteger coefficient, MultiPoly polynomial) {
            Interrupts.check();
            for (int term = 0; term < polynomial.size(); term++) {
                int[] sum = polynomial.exponents[term].clone();
                for (int v = 0; v < variables; v++) {
                    sum[v] += powers[v];
                }
                add(sum, coefficient.multiply(polynomial.coefficients[term]));
            }
            if (terms.size() > Limits.POLYNOMIAL_TERMS) {
                throw new InputException("a polynomial with more than 10,000,000 terms is beyond the limit");
            }
        }

        public MultiPoly build() {
            return new MultiPoly(
                    variables,
                    terms.keySet().toArray(new int[0][]),
                    terms.values().toArray(new BigInteger[0]));
        }
    }

    private MultiPoly(int variables, int[][] exponents, BigInteger[] coefficients) {
        this.variables = variables;
        this.exponents = exponents;
        this.coefficients = coefficients;
    }

    public static MultiPoly constant(BigInteger value, int variables) {
        return new Builder(variables).add(new int[variables], value).build();
    }

    /** A polynomial in one of the variables. */
    public static MultiPoly of(IntPoly polynomial, int variable, int variables) {
        Builder builder = new Builder(variables);
        for (int i = 0; i <= polynomial.degree(); i++) {
            int[] powers = new int[variables];
            powers[variable] = i;
            builder.add(powers, polynomial.get(i));
        }
        return builder.build();
    }

    public int variables() {
        return variables;
    }

    /** The number of terms. */
    public int size() {
        return coefficients.length;
    }

    public BigInteger coefficient(int term) {
        return coefficients[term];
    }

    public int exponent(int term, int variable) {
        return exponents[term][variable];
    }

    public int[] exponents(int term) {
        return exponents[term].clone();
    }

    public boolean isZero() {
        return size() == 0;
    }

    public boolean isConstant() {
        return size() <= 1 && totalDegree() == 0;
    }

    public BigInteger leading() {
        return isZero() ? ZERO : coefficients[0];
    }

    public int degree(int variable) {
        int degree = 0;
        for (int[] powers : exponents) {
            degree = Math.max(degree, powers[variable]);
        }
        return degree;
    }

    public int totalDegree() {
        int degree = 0;
        for (int[] powers : exponents) {
            int sum = 0;
            for (int power : powers) {
                sum += power;
            }
            degree = Math.max(degree, sum);
        }
        return degree;
    }

    /** The variables that occur. */
    public int[] occurring() {
        return IntStream.range(0, variables).filter(v -> degree(v) > 0).toArray();
    }

    public BigInteger height() {
        return Vectors.height(coefficients);
    }

    /** The gcd of the coefficients, with the sign of the first. */
    public BigInteger content() {
        return Vectors.content(coefficients).multiply(Integers.big(leading().signum()));
    }

    public MultiPoly primitive() {
        BigInteger content = content();
        return content.equals(ONE) ? this : map(coefficient -> coefficient.divide(content));
    }

    public MultiPoly multiply(BigInteger factor) {
        return factor.signum() == 0 ? constant(ZERO, variables) : map(factor::multiply);
    }

    private MultiPoly map(UnaryOperator<BigInteger> keepingNonZero) {
        return new MultiPoly(
                variables,
                exponents,
                Arrays.stream(coefficients).map(keepingNonZero).toArray(BigInteger[]::new));
    }

    public MultiPoly negate() {
        return map(BigInteger::negate);
    }

    public MultiPoly add(MultiPoly other) {
        return new Builder(variables).add(this).add(other).build();
    }

    public MultiPoly subtract(MultiPoly other) {
        return add(other.negate());
    }

    public MultiPoly multiply(MultiPoly other) {
        if (Math.min(size(), other.size()) > 16) {
            int[] used = occurring();
            if (used.length == 1 && Arrays.equals(used, other.occurring())) {
                return of(univariate(used[0]).multiply(other.univariate(used[0])), used[0], variables);
            }
        }
        Builder product = new Builder(variables);
        for (int term = 0; term < size(); term++) {
            product.addProduct(exponents[term], coefficients[term], other);
        }
        return product.build();
    }

    public MultiPoly pow(int power) {
        if (power <= 1) {
            return power == 1 ? this : constant(ONE, variables);
        }
        if (power % 2 == 1 || (size() > 1 && power < 200 && occurring().length > 1)) {
            return multiply(pow(power - 1)); // for sparse polynomials this beats squaring
        }
        MultiPoly half = pow(power / 2);
        return half.multiply(half);
    }

    /** The quotient, if the division leaves no remainder over the integers. */
    public Optional<MultiPoly> divide(MultiPoly divisor) {
        Builder rest = new Builder(variables).add(this);
        Builder quotient = new Builder(variables);
        int[] room = new int[variables];
        Arrays.setAll(room, v -> degree(v) - divisor.degree(v));
        while (!rest.terms.isEmpty()) {
            Map.Entry<int[], BigInteger> top = rest.terms.firstEntry();
            BigInteger[] division = top.getValue().divideAndRemainder(divisor.leading());
            int[] powers = top.getKey().clone();
            for (int v = 0; v < variables; v++) {
                powers[v] -= divisor.exponents[0][v];
                if (powers[v] < 0 || powers[v] > room[v]) {
                    return Optional.empty();
                }
            }
            if (division[1].signum() != 0) {
                return Optional.empty();
            }
            quotient.add(powers, division[0]);
            rest.addProduct(powers, division[0].negate(), divisor);
        }
        return Optional.of(quotient.build());
    }

    public MultiPoly derivative(int variable) {
        Builder derivative = new Builder(variables);
        for (int term = 0; term < size(); term++) {
            int[] powers = exponents(term);
            derivative.add(powers, coefficients[term].multiply(Integers.big(powers[variable]--)));
        }
        return derivative.build();
    }

    /** The coefficients of the powers of one variable, the constant first. */
    public List<MultiPoly> coefficientsIn(int variable) {
        List<Builder> parts = Stream.generate(() -> new Builder(variables))
                .limit(degree(variable) + 1L)
                .toList();
        for (int term = 0; term < size(); term++) {
            int[] powers = exponents(term);
            powers[variable] = 0;
            parts.get(exponents[term][variable]).add(powers, coefficients[term]);
        }
        return parts.stream().map(Builder::build).toList();
    }

    /** Puts in a value for each variable that is not kept. */
    public MultiPoly substitute(BigInteger[] values, IntPredicate kept) {
        Builder result = new Builder(variables);
        List<Map<Integer, BigInteger>> powersOf = Stream.<Map<Integer, BigInteger>>generate(HashMap::new)
                .limit(variables)
                .toList();
        for (int term = 0; term < size(); term++) {
            int[] powers = exponents(term);
            BigInteger coefficient = coefficients[term];
            for (int v = 0; v < variables; v++) {
                if (powers[v] > 0 && !kept.test(v)) {
                    coefficient = coefficient.multiply(powersOf.get(v).computeIfAbsent(powers[v], values[v]::pow));
                    powers[v] = 0;
                }
            }
            result.add(powers, coefficient);
        }
        return result.build();
    }

    /** This polynomial, in which no other variable may occur, as a dense one. */
    public IntPoly univariate(int variable) {
        BigInteger[] dense = Integers.zeros(degree(variable) + 1);
        for (int term = 0; term < size(); term++) {
            dense[exponents[term][variable]] = coefficients[term];
        }
        return IntPoly.of(dense);
    }

    /** The same polynomial in a ring where variable v has the index places[v]. */
    public MultiPoly rename(int[] places, int newVariables) {
        Builder renamed = new Builder(newVariables);
        for (int term = 0; term < size(); term++) {
            int[] powers = new int[newVariables];
            for (int v = 0; v < variables; v++) {
                if (exponents[term][v] > 0) {
                    powers[places[v]] = exponents[term][v];
                }
            }
            renamed.add(powers, coefficients[term]);
        }
        return renamed.build();
    }

    /** Text such as {@code 3*x^2*y - x + 47}. */
    public String format(List<String> names) {
        return format(names, ONE);
    }

    /** The text of this polynomial divided by a positive integer. */
    public String format(List<String> names, BigInteger denominator) {
        StringBuilder text = new StringBuilder();
        for (int term = 0; term < size(); term++) {
            Rational coefficient = Rational.of(coefficients[term].abs(), denominator);
            StringJoiner factors = new StringJoiner("*").setEmptyValue("1");
            if (!coefficient.numerator().equals(ONE)) {
                factors.add(coefficient.numerator().toString());
            }
            for (int v = 0; v < variables; v++) {
                if (exponents[term][v] > 0) {
                    factors.add(names.get(v) + (exponents[term][v] > 1 ? "^" + exponents[term][v] : ""));
                }
            }
            boolean negative = coefficients[term].signum() < 0;
            text.append(term == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "))
                    .append(factors);
            text.append(coefficient.isInteger() ? "" : "/" + coefficient.denominator());
        }
        return isZero() ? "0" : text.toString();
    }

    /** By total degree, then term by term. */
    @Override
    public int compareTo(MultiPoly other) {
        int order = Integer.compare(totalDegree(), other.totalDegree());
        for (int term = 0; order == 0 && term < Math.min(size(), other.size()); term++) {
            order = DESCENDING.compare(exponents[term], other.exponents[term]);
            order = order != 0 ? order : coefficients[term].compareTo(other.coefficients[term]);
        }
        return order != 0 ? order : Integer.compare(size(), other.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MultiPoly poly
                && Arrays.equals(coefficients, poly.coefficients)
                && Arrays.deepEquals(exponents, poly.exponents);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(coefficients) + Arrays.deepHashCode(exponents);
    }

    @Override
    public String toString() {
        return format(IntStream.range(0, variables).mapToObj(v -> "x" + v).toList());
    }
}
