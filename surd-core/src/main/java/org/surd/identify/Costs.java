package org.surd.identify;

import java.math.BigInteger;
import org.surd.arith.Integers;
import org.surd.arith.Rational;

/** Code lengths, in bits. Each belongs to a distribution whose probabilities sum to at most 1. */
final class Costs {
    private Costs() {}

    /** A positive integer, with probability 1/√n − 1/√(n + 1): dearer for large ones, which are rare in real forms. */
    static double natural(BigInteger number) {
        double bits = Integers.log2(number.abs());
        return bits > 30
                ? 1.5 * bits + 1.01
                : -Integers.log2(Math.pow(2, -bits / 2) - 1 / Math.sqrt(Math.pow(2, bits) + 1));
    }

    /** Any integer; zero has a quarter of the probability. */
    static double integer(BigInteger number) {
        return number.signum() == 0 ? 2 : natural(number) + 1.42;
    }

    /** A fraction that is not zero. */
    static double fraction(Rational value) {
        return natural(value.numerator()) + natural(value.denominator()) + 1;
    }

    /** One of so many equally likely choices. */
    static double choice(int count) {
        return Integers.log2(count);
    }
}
