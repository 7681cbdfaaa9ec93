package org.surd.engine;

import java.math.BigInteger;
import java.util.Arrays;
import org.surd.arith.Integers;
import org.surd.arith.IntegralGramSchmidt;
import org.surd.arith.Interrupts;
import org.surd.arith.Vectors;

/**
 * LLL in integers alone (δ = 0.99): slow, but it cannot break down. The last escalation, and enough for small bases.
 */
public final class ExactReduction {
    private ExactReduction() {}

    /** Reduces independent rows in place. */
    public static void reduce(BigInteger[][] rows) {
        IntegralGramSchmidt exact = IntegralGramSchmidt.of(rows).orElseThrow();
        BigInteger[] minors = exact.minors();
        BigInteger[][] products = exact.products();
        for (int k = 1; k < rows.length; ) {
            Interrupts.check();
            for (int j = k - 1; j >= 0; j--) {
                BigInteger multiple = Integers.roundDiv(products[k][j], minors[j + 1]);
                if (multiple.signum() != 0) {
                    Vectors.subtract(rows[k], multiple, rows[j]);
                    Vectors.subtract(products[k], multiple, Arrays.copyOf(products[j], j));
                    products[k][j] = products[k][j].subtract(multiple.multiply(minors[j + 1]));
                }
            }
            BigInteger corner = products[k][k - 1];
            BigInteger exchanged =
                    minors[k + 1].multiply(minors[k - 1]).add(corner.pow(2)).divide(minors[k]);
            if (exchanged.multiply(Integers.big(100)).compareTo(minors[k].multiply(Integers.big(99))) >= 0) {
                k++;
                continue;
            }
            Vectors.swap(rows, k - 1, k);
            Vectors.swap(products, k - 1, k);
            products[k][k - 1] = corner;
            for (int i = k + 1; i < rows.length; i++) {
                BigInteger held = products[i][k];
                products[i][k] = minors[k + 1]
                        .multiply(products[i][k - 1])
                        .subtract(corner.multiply(held))
                        .divide(minors[k]);
                products[i][k - 1] = exchanged
                        .multiply(held)
                        .add(corner.multiply(products[i][k]))
                        .divide(minors[k + 1]);
            }
            minors[k] = exchanged;
            k = Math.max(1, k - 1);
        }
    }
}
