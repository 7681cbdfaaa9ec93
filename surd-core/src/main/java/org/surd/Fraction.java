package org.surd;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surd.arith.Rational;

/** A fraction in lowest terms. */
public final class Fraction {
    private final Rational value;

    Fraction(Rational value) {
        this.value = value;
    }

    /** The numerator, which carries the sign. */
    public BigInteger numerator() {
        return value.numerator();
    }

    /** The denominator, which is positive. */
    public BigInteger denominator() {
        return value.denominator();
    }

    /** The terms of the simple continued fraction, the floor first. */
    public List<BigInteger> continuedFraction() {
        return List.copyOf(value.continuedFraction());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    /** As in {@code -22/7}; an integer has no denominator. */
    @Override
    public String toString() {
        return value.toString();
    }
}
