package org.surd.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surd.arith.IntMatrix;

class SizeReductionTest {
    /** The entries are small integers, but for one in the first row, so that all arithmetic is exact. */
    @ParameterizedTest
    @CsvSource({"5, 3", "32, 3", "33, 3", "70, 3", "129, 3", "5, 40", "70, 40"})
    void theFactorTheTransformAndAFormChangeAlike(int size, int cornerBits) {
        Random random = new Random(size);
        Factor factor = new Factor(size);
        for (int i = 0; i < size; i++) {
            factor.rows[i][i] = 16;
            for (int j = i + 1; j < size; j++) {
                factor.rows[i][j] = random.nextInt(12) == 0 ? random.nextInt(41) - 20 : 0;
            }
        }
        factor.rows[0][size - 1] = Math.scalb(5.0, cornerBits);
        double[][] before = Arrays.stream(factor.rows).map(double[]::clone).toArray(double[][]::new);
        Transform transform = new Transform(size, factor.kernels);
        BigInteger[][] ledger = IntMatrix.identity(size);
        transform.restart(ledger, size);
        SizeReduction reduction = new SizeReduction(factor);
        Steps steps = new Steps(size);

        steps.addReduction(reduction.run());
        steps.replay(transform);
        transform.accept();

        assertThat(Math.abs(factor.rows[0][size - 1])).isLessThan(16.0 * size);
        for (int i = 0; i < size; i++) {
            double[] expected = new double[factor.width];
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < size; k++) {
                    expected[j] += before[i][k] * transform.accepted()[j][k];
                }
            }
            reduction.apply(before[i]);
            assertThat(factor.rows[i])
                    .usingElementComparator(SizeReductionTest::byValue)
                    .containsExactly(expected);
            assertThat(before[i])
                    .usingElementComparator(SizeReductionTest::byValue)
                    .containsExactly(expected);
        }
    }

    private static int byValue(double first, double second) {
        return Double.compare(first + 0.0, second + 0.0);
    }
}
