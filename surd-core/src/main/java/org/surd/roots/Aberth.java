package org.surd.roots;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.surd.arith.Integers;
import org.surd.arith.Interrupts;
import org.surd.ball.Ball;
import org.surd.ball.ComplexBall;
import org.surd.poly.IntPoly;

/** Approximates all roots at once by Aberth's iteration. Nothing here is rigorous. */
final class Aberth {
    private static final int DOUBLE_RANGE_BITS = 900;

    private Aberth() {}

    /** Points on the circles that the Newton polygon suggests, improved in doubles if the coefficients fit them. */
    static ComplexBall[] start(IntPoly polynomial) {
        int degree = polynomial.degree();
        double[] heights = new double[degree + 1];
        Arrays.setAll(heights, i -> Integers.log2(polynomial.get(i)));
        ComplexBall[] points = new ComplexBall[degree];
        for (int from = 0, to = 0; from < degree; from = to) {
            double slope = Double.NEGATIVE_INFINITY;
            for (int i = from + 1; i <= degree; i++) {
                if ((heights[i] - heights[from]) / (i - from) >= slope) {
                    slope = (heights[i] - heights[from]) / (i - from);
                    to = i;
                }
            }
            double radius = StrictMath.pow(2, Math.rint(slope) - slope);
            for (int i = from; i < to; i++) {
                double angle = 2 * Math.PI * (i - from) / (to - from) + 0.7 + from;
                points[i] = point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle))
                        .shift(-(long) Math.rint(slope));
            }
        }
        if (polynomial.height().bitLength() < DOUBLE_RANGE_BITS) {
            improveInDoubles(polynomial, points);
        }
        return points;
    }

    private static ComplexBall point(double re, double im) {
        return new ComplexBall(Ball.of(re), Ball.of(im));
    }

    private record Complex(double re, double im) {
        static final Complex UNIT = new Complex(1, 0);

        Complex minus(Complex other) {
            return new Complex(re - other.re, im - other.im);
        }

        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Complex over(Complex other) {
            double scale = 1 / other.size();
            Complex unit = new Complex(other.re * scale, -other.im * scale);
            double shrink = scale / (unit.re * unit.re + unit.im * unit.im);
            return times(new Complex(unit.re * shrink, unit.im * shrink));
        }

        double size() {
            return Math.abs(re) + Math.abs(im);
        }
    }

    private static void improveInDoubles(IntPoly polynomial, ComplexBall[] points) {
        double[] coefficients = Arrays.stream(polynomial.coefficients())
                .mapToDouble(BigInteger::doubleValue)
                .toArray();
        Complex[] roots = Arrays.stream(points)
                .map(z -> new Complex(z.re().doubleValue(), z.im().doubleValue()))
                .toArray(Complex[]::new);
        BitSet moving = new BitSet();
        moving.set(0, roots.length);
        for (int round = 0; round < 200 && !moving.isEmpty(); round++) {
            for (int i = moving.nextSetBit(0); i >= 0; i = moving.nextSetBit(i + 1)) {
                Interrupts.check();
                Complex pull = logarithmicSlope(coefficients, roots[i]);
                for (int j = 0; j < roots.length; j++) {
                    pull = j == i ? pull : pull.minus(Complex.UNIT.over(roots[i].minus(roots[j])));
                }
                Complex step = Complex.UNIT.over(pull);
                if (Double.isFinite(step.size())) {
                    roots[i] = roots[i].minus(step);
                }
                moving.set(i, step.size() > 0x1p-45 * roots[i].size());
            }
        }
        Arrays.setAll(points, i -> point(roots[i].re, roots[i].im));
    }

    /** p′/p, through the reversed polynomial outside the unit disk; not a number once p is lost in rounding. */
    private static Complex logarithmicSlope(double[] coefficients, Complex z) {
        int degree = coefficients.length - 1;
        boolean outside = z.re * z.re + z.im * z.im > 1;
        Complex x = outside ? Complex.UNIT.over(z) : z;
        double modulus = Math.sqrt(x.re * x.re + x.im * x.im);
        Complex value = new Complex(0, 0);
        Complex slope = value;
        double noise = 0;
        for (int i = degree; i >= 0; i--) {
            double coefficient = coefficients[outside ? degree - i : i];
            slope = slope.times(x).minus(new Complex(-value.re, -value.im));
            value = value.times(x).minus(new Complex(-coefficient, 0));
            noise = noise * modulus + Math.abs(coefficient);
        }
        Complex ratio = value.size() < 0x1p-52 * noise ? new Complex(Double.NaN, 0) : slope.over(value);
        return outside ? new Complex(degree, 0).minus(ratio.times(x)).times(x) : ratio;
    }

    /** One step for point i; false if the precision can take it no further. */
    static boolean step(IntPoly polynomial, ComplexBall[] points, int i, int precision) {
        ComplexBall value = polynomial.evaluate(points[i], precision);
        if (value.containsZero()) {
            return false;
        }
        ComplexBall pull = polynomial
                .derivative()
                .evaluate(points[i], precision)
                .centre()
                .divide(value.centre(), precision)
                .centre();
        for (int j = 0; j < points.length; j++) {
            ComplexBall distance =
                    points[i].subtract(points[j], precision).round(64).centre();
            pull = distance.isZero()
                    ? pull
                    : pull.subtract(distance.inverse(64).centre(), precision).centre();
        }
        // The small twist breaks symmetries, such as points on the real axis, that would otherwise trap the iteration.
        ComplexBall step = pull.isZero() ? pull : point(1, 0x1p-60).divide(pull, precision);
        points[i] = points[i].subtract(step, precision).centre();
        return step.topBit() > points[i].topBit() - precision + 8;
    }
}
