package org.surd.engine;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surd.arith.IntMatrix;
import org.surd.arith.IntegralGramSchmidt;
import org.surd.arith.Vectors;

class NarrowingTest {
    private static final int WEIGHT = 900;
    private static final int TERM_BITS = 2000;

    @ParameterizedTest
    @CsvSource({"3, 1, 1, false", "20, 1, 1, true", "30, 2, 2, false", "45, 1, 3, true", "85, 1, 5, false"})
    void givesAReducedBasisForTheTermsThatAreKept(int size, int parts, int dropped, boolean fromFront) {
        Random random = new Random(size);
        BigInteger[][] values = Stream.generate(() -> Stream.generate(() -> new BigInteger(TERM_BITS, random))
                        .limit(parts)
                        .toArray(BigInteger[]::new))
                .limit(size)
                .toArray(BigInteger[][]::new);
        Engine engine = new Engine(terms(values), WEIGHT, Effort.DEFAULT);
        while (!engine.isExhausted()) {
            engine.advance(WEIGHT, Long.MAX_VALUE);
        }

        Snapshot narrowed = new Narrowing(engine.snapshot(), dropped, fromFront, Effort.DEFAULT)
                .run()
                .orElseThrow();

        int kept = size - dropped;
        int first = fromFront ? dropped : 0;
        BigInteger[][] basis = columns(narrowed.rows(), 0, kept);
        Terms keptTerms = terms(Arrays.copyOfRange(values, first, first + kept));
        assertThat(IntegralGramSchmidt.of(basis).orElseThrow().minors()[kept]).isEqualTo(ONE);
        assertThat(columns(narrowed.rows(), kept, kept + parts))
                .isDeepEqualTo(IntMatrix.multiply(basis, keptTerms.scaled(narrowed.precision())));
        assertThat(Vectors.height(basis[0]).bitLength()).isLessThanOrEqualTo(parts * WEIGHT / kept + 3);
    }

    private static BigInteger[][] columns(BigInteger[][] rows, int from, int to) {
        return Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(BigInteger[][]::new);
    }

    private static Terms terms(BigInteger[][] values) {
        return new Terms() {
            @Override
            public int size() {
                return values.length;
            }

            @Override
            public BigInteger[][] scaled(int bits) {
                return Arrays.stream(values)
                        .map(value -> Arrays.stream(value)
                                .map(part -> part.shiftRight(TERM_BITS - bits))
                                .toArray(BigInteger[]::new))
                        .toArray(BigInteger[][]::new);
            }
        };
    }
}
