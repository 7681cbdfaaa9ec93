package org.surd.certificate;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.surd.ball.Ball;
import org.surd.ball.Box;

/** Cauchy's bound: a root of a polynomial of height N is below N + 1 in size, and either 0 or above 1 / (N + 1). */
public final class Cauchy {
    /** Higher than anyone asks for, and short enough to print. */
    private static final int MAX_BITS = 4000;

    private Cauchy() {}

    /** A height up to which no polynomial of any degree has a root in the box; it may be zero. */
    public static BigInteger excludedHeight(Box box) {
        Ball size = box.ball(Ball.COARSE).abs(Ball.COARSE);
        if (!size.definitelyPositive()) {
            return ZERO;
        }
        Ball least = (size.topBit() > 0 ? size : Ball.UNIT.divide(size, Ball.COARSE)).lower();
        return (least.topBit() > MAX_BITS + 2
                        ? ONE.shiftLeft(MAX_BITS)
                        : least.scaledFloor(0).subtract(ONE))
                .max(ZERO);
    }
}
