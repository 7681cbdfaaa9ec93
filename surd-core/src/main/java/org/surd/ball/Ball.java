package org.surd.ball;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.surd.answer.InputException;
import org.surd.arith.Integers;
import org.surd.arith.Interrupts;
import org.surd.arith.Rational;

/**
 * The reals within radius · 2^exponent of middle · 2^exponent. An operation given a precision keeps about that many
 * bits of the middle, and fewer where the radius makes them meaningless.
 */
public record Ball(BigInteger middle, BigInteger radius, long exponent) {
    public static final Ball NIL = of(0);
    public static final Ball UNIT = of(1);

    /** Enough precision for an error bound. */
    public static final int COARSE = 40;

    private static final int RADIUS_BITS = 30;
    private static final long MAX_EXPONENT = 1L << 50;

    public static Ball of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Ball of(BigInteger value) {
        return new Ball(value, ZERO, 0);
    }

    /** The exact value of a finite double. */
    public static Ball of(double value) {
        int exponent = value == 0 ? 0 : Math.getExponent(value) - 52;
        return new Ball(BigInteger.valueOf((long) Math.scalb(value, -exponent)), ZERO, exponent);
    }

    public static Ball of(Rational value, int precision) {
        return value.isInteger()
                ? of(value.numerator()).round(precision)
                : of(value.numerator()).divide(of(value.denominator()), precision);
    }

    public static Ball powerOfTwo(long exponent) {
        return new Ball(ONE, ZERO, exponent);
    }

    private static Ball trimmed(BigInteger middle, BigInteger radius, long exponent, int precision) {
        if (Math.abs(exponent) > MAX_EXPONENT) {
            throw new InputException("a value's decimal exponent is beyond the limit of 10,000,000");
        }
        int excess = Math.max(middle.bitLength() - precision, radius.bitLength() - RADIUS_BITS);
        Ball ball = new Ball(middle, radius, exponent);
        return excess <= 0 ? ball : ball.inUnits(exponent + excess);
    }

    /** An enclosure of this ball with the given exponent. */
    public Ball inUnits(long unit) {
        if (unit == exponent) {
            return this;
        }
        if (unit < exponent) {
            int shift = isZero() ? 0 : Math.toIntExact(exponent - unit);
            return new Ball(middle.shiftLeft(shift), radius.shiftLeft(shift), unit);
        }
        int shift = (int) Math.min(unit - exponent, Integer.MAX_VALUE);
        int slack = (isExact() ? 0 : 1) + (middle.signum() != 0 && middle.getLowestSetBit() < shift ? 1 : 0);
        return new Ball(middle.shiftRight(shift), radius.shiftRight(shift).add(BigInteger.valueOf(slack)), unit);
    }

    public Ball round(int precision) {
        return trimmed(middle, radius, exponent, precision);
    }

    public Ball add(Ball other, int precision) {
        if (isZero() || other.isZero()) {
            return (isZero() ? other : this).round(precision);
        }
        long unit = Math.max(Math.min(exponent, other.exponent), Math.max(topBit(), other.topBit()) - precision - 8);
        Ball left = inUnits(unit);
        Ball right = other.inUnits(unit);
        return trimmed(left.middle.add(right.middle), left.radius.add(right.radius), unit, precision);
    }

    public Ball subtract(Ball other, int precision) {
        return add(other.negate(), precision);
    }

    public Ball multiply(Ball other, int precision) {
        if (isZero() || other.isZero()) {
            return NIL;
        }
        if (precision > 10_000) {
            Interrupts.check();
        }
        BigInteger error = other.isExact() ? ZERO : middle.abs().add(radius).multiply(other.radius);
        if (!isExact()) {
            error = error.add(other.middle.abs().multiply(radius));
        }
        return trimmed(Integers.multiply(middle, other.middle), error, exponent + other.exponent, precision);
    }

    public Ball square(int precision) {
        return multiply(this, precision);
    }

    public Ball divide(Ball other, int precision) {
        if (other.containsZero()) {
            throw other.isZero()
                    ? new InputException("division by zero")
                    : new Imprecise("a divisor cannot be told from zero");
        }
        if (isZero()) {
            return NIL;
        }
        Ball top = round(precision + 8);
        Ball bottom = other.round(precision + 8);
        int shift = Math.max(
                0,
                precision + 4 + bottom.middle.bitLength() - Math.max(top.middle.bitLength(), top.radius.bitLength()));
        BigInteger[] division = top.middle.shiftLeft(shift).divideAndRemainder(bottom.middle);
        BigInteger error = division[1].signum() == 0 ? ZERO : ONE;
        if (!top.isExact() || !bottom.isExact()) {
            // |a'/b' − a/b| ≤ (rad a + |a/b| · rad b) / (|b| − rad b); the quotient is short, so round both sides
            BigInteger spread =
                    top.radius.shiftLeft(shift).add(division[0].abs().add(ONE).multiply(bottom.radius));
            BigInteger least = bottom.middle.abs().subtract(bottom.radius);
            if (least.signum() <= 0) {
                throw new Imprecise("a divisor cannot be told from zero");
            }
            int dropped = Math.max(0, least.bitLength() - 62);
            error = error.add(spread.shiftRight(dropped).add(ONE).divide(least.shiftRight(dropped)))
                    .add(ONE);
        }
        return trimmed(division[0], error, top.exponent - bottom.exponent - shift, precision);
    }

    public Ball pow(long power, int precision) {
        Ball result = UNIT;
        for (long bit = Long.highestOneBit(power); bit > 0; bit >>= 1) {
            result = result.square(precision);
            result = (power & bit) == 0 ? result : result.multiply(this, precision);
        }
        return result;
    }

    /** The square root of the part that is not negative. */
    public Ball sqrt(int precision) {
        if (isZero()) {
            return NIL;
        }
        Ball scaled = inUnits((topBit() - 2L * precision - 8) & -2L);
        BigInteger least = scaled.middle.subtract(scaled.radius);
        if (least.compareTo(scaled.radius.shiftLeft(10)) <= 0) {
            BigInteger low = Integers.root(least.max(ZERO), 2);
            BigInteger high = Integers.ceilSqrt(scaled.middle.add(scaled.radius).max(ZERO));
            return trimmed(high.add(low), high.subtract(low), scaled.exponent / 2 - 1, precision);
        }
        BigInteger root = Integers.root(scaled.middle, 2);
        BigInteger error = scaled.isExact() && root.pow(2).equals(scaled.middle) ? ZERO : ONE;
        if (!scaled.isExact()) {
            // the slope is at most 1 / (2√least), and 2√least > root · (2 − 2^-8)
            error = error.add(scaled.radius.divide(
                            root.shiftLeft(1).subtract(root.shiftRight(8)).subtract(ONE)))
                    .add(ONE);
        }
        return trimmed(root, error, scaled.exponent / 2, precision);
    }

    public Ball negate() {
        return new Ball(middle.negate(), radius, exponent);
    }

    public Ball abs() {
        return middle.signum() < 0 ? negate() : this;
    }

    /** This times 2^bits. */
    public Ball shift(long bits) {
        return new Ball(middle, radius, exponent + bits);
    }

    /** The middle, as an exact ball. */
    public Ball centre() {
        return new Ball(middle, ZERO, exponent);
    }

    /** The radius, as an exact ball. */
    public Ball error() {
        return new Ball(radius, ZERO, exponent);
    }

    /** A short exact number that no absolute value in this ball exceeds. */
    public Ball upper() {
        Ball coarse = round(COARSE);
        return new Ball(coarse.middle.abs().add(coarse.radius), ZERO, coarse.exponent);
    }

    /** A short exact number, not negative, that no absolute value in this ball is below. */
    public Ball lower() {
        BigInteger least = middle.abs().subtract(radius).max(ZERO);
        int dropped = Math.max(0, least.bitLength() - COARSE);
        return new Ball(least.shiftRight(dropped), ZERO, exponent + dropped);
    }

    /** This ball, grown by the largest absolute value in another. */
    public Ball widen(Ball amount) {
        Ball bound = amount.upper();
        if (bound.isZero()) {
            return this;
        }
        long unit = Math.max(bound.topBit() - RADIUS_BITS, isExact() ? Long.MIN_VALUE : error().topBit() - RADIUS_BITS);
        unit = isZero() ? unit : Math.max(unit, Math.min(exponent, topBit() - (1 << 27)));
        Ball scaled = inUnits(unit);
        Ball extra = bound.inUnits(unit);
        return new Ball(scaled.middle, scaled.radius.add(extra.middle).add(extra.radius), unit);
    }

    public boolean isExact() {
        return radius.signum() == 0;
    }

    public boolean isZero() {
        return middle.signum() == 0 && isExact();
    }

    public boolean containsZero() {
        return middle.abs().compareTo(radius) <= 0;
    }

    public boolean definitelyPositive() {
        return middle.compareTo(radius) > 0;
    }

    public boolean definitelyNegative() {
        return middle.signum() < 0 && !containsZero();
    }

    public boolean definitelyBelow(Ball other) {
        return other.subtract(this, Math.max(middle.bitLength(), other.middle.bitLength()) + COARSE)
                .definitelyPositive();
    }

    public boolean overlaps(Ball other) {
        return !definitelyBelow(other) && !other.definitelyBelow(this);
    }

    /** Whether the other ball certainly lies inside this one. */
    public boolean encloses(Ball other) {
        Ball offset = other.subtract(centre(), Math.max(middle.bitLength(), other.middle.bitLength()) + COARSE);
        return offset.isZero() || offset.upper().definitelyBelow(error());
    }

    /** Every absolute value in the ball is at most 2^topBit. */
    public long topBit() {
        return isZero()
                ? -MAX_EXPONENT
                : exponent + Math.max(middle.bitLength(), radius.bitLength()) + (isExact() ? 0 : 1);
    }

    /** An estimate of log2 of the middle's absolute value. */
    public double log2() {
        return Integers.log2(middle) + (double) exponent;
    }

    public double doubleValue() {
        return Integers.scaled(middle, exponent);
    }

    /** The floor of the middle times 2^bits. */
    public BigInteger scaledFloor(long bits) {
        return inUnits(-bits).middle;
    }
}
