package org.surd;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surd.answer.Answer;
import org.surd.answer.Verdict;

class RelationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pi, atan(1/5), atan(1/239) | LIKELY | [[1, -16, 4]]",
                "1, phi, phi^2 | PROVED | [[1, 1, -1]]",
                "0, 1, pi | PROVED | [[1, 0, 0]]",
                "1.41421356237, pi, 1.41421356237 | LIKELY | [[1, 0, -1]]",
                "1, pi*10^-40, 6.283185307179586476925e-40 | LIKELY | [[0, 2, -1]]",
                "log(-2), log(2), pi*i | LIKELY | [[1, -1, -1]]",
                "3.14159265358979323846264338, 6.28318530718, 2.718281828459045 | LIKELY | [[2, -1, 0]]"
            })
    void findsOne(String values, Verdict verdict, String relations) {
        Answer<List<Relation>> answer = Surd.relation(Value.parseList(values));
        assertThat(answer.verdict()).isEqualTo(verdict);
        assertThat(answer.best().orElseThrow()).hasToString(relations);
    }

    @Test
    void findsAllAndGaussianOnes() {
        assertThat(Surd.relation(
                                Value.parseList("log(2), log(3), log(6), log(12), pi"),
                                Options.defaults().withAllRelations(true))
                        .best()
                        .orElseThrow())
                .hasToString("[[1, 1, -1, 0, 0], [1, 0, 1, -1, 0]]");
        assertThat(Surd.relation(
                                Value.parseList("pi, (2 + 3*i)*pi, e"),
                                Options.defaults().withGaussian(true))
                        .best()
                        .orElseThrow())
                .hasToString("[[2 + 3*i, -1, 0]]");
    }

    @Test
    void recoversPlantedRelationsWithBothEngines() {
        Random random = new Random(4);
        for (int terms = 2; terms <= 14; terms++) {
            List<BigInteger> planted = new ArrayList<>(List.of(ONE));
            List<Value> values = new ArrayList<>();
            BigDecimal sum = BigDecimal.ZERO;
            for (int i = 1; i < terms; i++) {
                BigDecimal number =
                        new BigDecimal(Planted.randomDecimal(150, random)).scaleByPowerOfTen(random.nextInt(7) - 3);
                planted.add(BigInteger.valueOf(random.nextInt(2001) - 1000));
                sum = sum.subtract(number.multiply(new BigDecimal(planted.get(i))));
                values.add(Value.from(number.round(new MathContext(100))));
            }
            values.add(0, Value.from(sum.round(new MathContext(100))));
            for (boolean reference : List.of(false, true)) {
                Answer<List<Relation>> answer = Surd.relation(
                        values, Options.defaults().withHeight(1000).withReferenceEngine(reference));
                assertThat(answer).isInstanceOf(Answer.Proved.class);
                assertThat(answer.best().orElseThrow().get(0).coefficients()).isEqualTo(planted);
            }
        }
    }
}
