package org.surd.arith;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Gram–Schmidt orthogonalization without fractions.
 *
 * @param minors minors[j] is the Gram determinant of the first j rows, so that |b*_j|² = minors[j + 1] / minors[j]
 * @param products products[k][j] = μ_kj · minors[j + 1], for j below k
 */
@SuppressWarnings("ArrayRecordComponent")
public record IntegralGramSchmidt(BigInteger[] minors, BigInteger[][] products) {
    /** Empty if the rows are dependent. */
    public static Optional<IntegralGramSchmidt> of(BigInteger[][] rows) {
        BigInteger[] minors = new BigInteger[rows.length + 1];
        BigInteger[][] products = Grids.ofIntegers(rows.length, rows.length);
        minors[0] = ONE;
        for (int k = 0; k < rows.length; k++) {
            for (int j = 0; j <= k; j++) {
                Interrupts.check();
                BigInteger product = Vectors.dot(rows[k], rows[j]);
                for (int i = 0; i < j; i++) {
                    product = minors[i + 1]
                            .multiply(product)
                            .subtract(products[k][i].multiply(products[j][i]))
                            .divide(minors[i]);
                }
                products[k][j] = product;
            }
            minors[k + 1] = products[k][k];
            if (minors[k + 1].signum() == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new IntegralGramSchmidt(minors, products));
    }
}
