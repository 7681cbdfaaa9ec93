package org.surd.relation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.surd.arith.Integers;
import org.surd.arith.Vectors;
import org.surd.ball.Box;

/** The odds of a relation: how many vectors are as simple, times the chance that one of them fits. */
final class RelationOdds {
    private RelationOdds() {}

    /**
     * The vectors with s entries that are not zero, each at most H, number C(n, s) · (2H)^s / 2, and each s gets a
     * share 1 / (s · (s + 1)) of the odds. A value is taken as random at its own scale, so a vector fits with a chance
     * of about its tolerance over its largest inexact term. Of two parts, only the more telling one counts.
     */
    static double log10(BigInteger[] relation, List<Box> boxes) {
        int support = (int)
                Arrays.stream(relation).filter(entry -> entry.signum() != 0).count();
        double bits =
                support * (Integers.log2(Vectors.height(relation)) + 1) + Integers.log2(support * (support + 1.0));
        for (int i = 0; i < support; i++) {
            bits += Integers.log2((relation.length - i) / (i + 1.0));
        }
        double tolerance = Double.NEGATIVE_INFINITY;
        double spread = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < relation.length; i++) {
            Box box = boxes.get(i);
            if (relation[i].signum() != 0 && !box.isPoint()) {
                tolerance = Math.max(tolerance, Integers.log2(relation[i]) + box.log2Radius());
                spread = Math.max(spread, Integers.log2(relation[i]) + (box.containsZero() ? 0 : box.log2Abs()));
            }
        }
        return Double.isInfinite(tolerance)
                ? tolerance
                : (bits + tolerance + Integers.log2(2.0 * support) - spread) / Integers.BITS_PER_DIGIT;
    }
}
