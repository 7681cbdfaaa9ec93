package org.surd.certificate;

import java.math.BigInteger;
import org.surd.ball.Ball;
import org.surd.poly.IntPoly;

/** The paper's argument, corrected: two algebraic numbers of bounded degree and height cannot be too close. */
public final class Liouville {
    private Liouville() {}

    /**
     * Whether no polynomial q within the bounds that is coprime to p has a root in the box, given that p has one, α.
     * With p of degree d and ρ ≥ max(1, |α|), the resultant gives |q(α)| ≥ 1 / (d · ρ^(d−1) · |p|^n · |q|^(d−1)), in
     * Euclidean lengths. A root of q in the box would give |q(α)| ≤ 2N · Σ radii. Reversal changes no length.
     */
    public static boolean separates(IntPoly polynomial, Powers powers, BigInteger height) {
        int precision = Ball.COARSE;
        Ball drift = Ball.NIL;
        for (Ball radius : powers.radii()) {
            drift = drift.add(radius, precision);
        }
        Ball lengthSquared = Ball.NIL;
        for (BigInteger coefficient : polynomial.coefficients()) {
            lengthSquared =
                    lengthSquared.add(Ball.of(coefficient).round(precision).square(precision), precision);
        }
        Ball reach = powers.reach().definitelyBelow(Ball.UNIT) ? Ball.UNIT : powers.reach();
        Ball bound = Ball.of(height).round(precision);
        Ball rivalSquared =
                bound.multiply(reach, precision).square(precision).multiply(Ball.of(powers.size()), precision);
        Ball value = drift.multiply(bound, precision).multiply(Ball.of(2L * polynomial.degree()), precision);
        return value.square(precision)
                .multiply(lengthSquared.pow(powers.degree(), precision), precision)
                .multiply(rivalSquared.pow(polynomial.degree() - 1L, precision), precision)
                .definitelyBelow(Ball.UNIT);
    }
}
