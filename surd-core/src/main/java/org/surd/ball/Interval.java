package org.surd.ball;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.surd.arith.Integers;
import org.surd.arith.Rational;

/** The exact closed interval from low / denominator to high / denominator. Fractions stay unreduced: gcds are slow. */
public record Interval(BigInteger low, BigInteger high, BigInteger denominator) {
    public static final Interval NIL = new Interval(ZERO, ZERO, ONE);

    public static Interval of(Rational point) {
        return new Interval(point.numerator(), point.numerator(), point.denominator());
    }

    public static Interval of(Ball ball) {
        Ball scaled = ball.isZero() ? Ball.NIL : ball.inUnits(Math.min(0, ball.exponent()));
        return new Interval(
                scaled.middle().subtract(scaled.radius()),
                scaled.middle().add(scaled.radius()),
                ONE.shiftLeft(Math.toIntExact(-scaled.exponent())));
    }

    /** middle ± radius. */
    public static Interval of(BigDecimal middle, BigDecimal radius) {
        int scale = Math.max(0, Math.max(middle.scale(), radius.scale()));
        BigInteger centre = middle.unscaledValue().multiply(Integers.powerOfTen(scale - middle.scale()));
        BigInteger reach = radius.signum() == 0
                ? ZERO
                : radius.unscaledValue().multiply(Integers.powerOfTen(scale - radius.scale()));
        return new Interval(centre.subtract(reach), centre.add(reach), Integers.powerOfTen(scale));
    }

    public Interval add(Interval other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        BigInteger[] ratio = denominator.divideAndRemainder(other.denominator);
        if (ratio[1].signum() == 0) {
            return new Interval(
                    low.add(other.low.multiply(ratio[0])), high.add(other.high.multiply(ratio[0])), denominator);
        }
        if (other.denominator.mod(denominator).signum() == 0) {
            return other.add(this);
        }
        return new Interval(
                low.multiply(other.denominator).add(other.low.multiply(denominator)),
                high.multiply(other.denominator).add(other.high.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Interval multiply(BigInteger numerator, BigInteger positiveDenominator) {
        BigInteger first = low.multiply(numerator);
        BigInteger second = high.multiply(numerator);
        return new Interval(first.min(second), first.max(second), denominator.multiply(positiveDenominator));
    }

    /** The interval with the same middle and a multiple of the width. */
    public Interval stretch(BigInteger factor) {
        BigInteger extra = high.subtract(low).multiply(factor.subtract(ONE)).shiftRight(1);
        return new Interval(low.subtract(extra), high.add(extra), denominator);
    }

    public boolean isPoint() {
        return low.equals(high);
    }

    public boolean isZero() {
        return isPoint() && low.signum() == 0;
    }

    public boolean containsZero() {
        return low.signum() <= 0 && high.signum() >= 0;
    }

    public boolean contains(BigInteger numerator, BigInteger positiveDenominator) {
        return overlaps(new Interval(numerator, numerator, positiveDenominator));
    }

    public boolean overlaps(Interval other) {
        return low.multiply(other.denominator).compareTo(other.high.multiply(denominator)) <= 0
                && other.low.multiply(denominator).compareTo(high.multiply(other.denominator)) <= 0;
    }

    public boolean encloses(Interval other) {
        return contains(other.low, other.denominator) && contains(other.high, other.denominator);
    }

    public Rational middle() {
        return Rational.of(low.add(high), denominator.shiftLeft(1));
    }

    /** An enclosure of the middle. */
    public Ball centre(int precision) {
        return Ball.of(low.add(high)).divide(Ball.of(denominator), precision).shift(-1);
    }

    /** An upper bound on half the width. */
    public Ball radius() {
        return Ball.of(high.subtract(low))
                .divide(Ball.of(denominator), Ball.COARSE)
                .shift(-1)
                .upper();
    }

    public Ball ball(int precision) {
        return centre(precision).widen(radius());
    }

    public double log2Radius() {
        return Integers.log2(high.subtract(low)) - Integers.log2(denominator) - 1;
    }

    public double log2Centre() {
        return Integers.log2(high.add(low)) - Integers.log2(denominator) - 1;
    }
}
