package org.surd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surd.answer.InputException;
import org.surd.ball.Box;
import org.surd.ball.Interval;

class NotationTest {
    private static Box box(String text) {
        return Value.parse(text.replace("⏎", "\n")).source().quantity(64).box();
    }

    private static BigDecimal decimal(BigInteger top, BigInteger bottom) {
        return new BigDecimal(top).divide(new BigDecimal(bottom), new MathContext(40));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "1.4142135623 | 1.4142135623 | 1e-10", "1.4142135623`5*^3 | 1414.2135623 | 1.414e-2",
                        "1.4142135623``7 | 1.4142135623 | 1e-7", ".14142e1 | 1.4142 | 1e-4",
                        "%3 = 1.4142 E-10 | 1.4142e-10 | 1e-14",
                "1.4142? | 1.4142 | 1e-4", "[1.4142 +/- 3e-6] | 1.4142 | 3e-6", "[1.41 .. 1.43] | 1.42 | 1e-2",
                        "Interval[{1.41, 1.43}] | 1.42 | 1e-2", "Around[1.41, 0.02] | 1.41 | 2e-2",
                "mpf('1.4142') | 1.4142 | 1e-4", "np.float64(1.4142) | 1.4142 | 1e-4", "1.4142f0 | 1.4142 | 1e-4",
                        "ans =⏎⏎ 1.4142 | 1.4142 | 1e-4", "1.0e+03 *⏎ 1.4142 | 1414.2 | 0.1",
                "0.14142D+01 | 1.4142 | 1e-4", "0.14142135-100 | 1.4142135e-101 | 1e-108", "1.41\\⏎42 | 1.4142 | 1e-4",
                        "1.41421 35623… | 1.4142135623 | 1e-10", "1,4142 | 1.4142 | 1e-4",
                "−1.4142 × 10^−3 | -0.0014142 | 1e-7", "1.4142×10⁻³ | 0.0014142 | 1e-7",
                        "1.4142 ± 0.0002 | 1.4142 | 2e-4", "1.4142(12)e-7 | 1.4142e-7 | 1.2e-10",
                        "[1] 1.4142 | 1.4142 | 1e-4",
                "# sqrt 2⏎1 1⏎2 4⏎3 1⏎4 4 | 1.414 | 1e-3", "0 7⏎1 0⏎2 7 | 0.707 | 1e-3", "≈ 1.4142. | 1.4142 | 1e-4",
                        "1e-5 | 0.00001 | 0", "3/8 | 0.375 | 0"
            })
    void readsTheValueAndItsAccuracy(String text, BigDecimal middle, double radius) {
        Interval side = box(text).re();
        assertThat(decimal(side.low().add(side.high()), side.denominator().shiftLeft(1)))
                .isEqualByComparingTo(middle);
        assertThat(decimal(side.high().subtract(side.low()), side.denominator().shiftLeft(1))
                        .doubleValue())
                .isBetween(radius * 0.999, radius * 1.1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5+0.86602540j",
                "(0.5+0.86602540j)",
                "mpc(real='0.5', imag='0.86602540')",
                "0.5 + 0.86602540im",
                "0.5 + 0.86602540 I",
                "0.5+0.86602540*I",
                "(0.50000000,0.86602540)",
                "0.5 + 0.86602540*$.1"
            })
    void readsComplexNumbers(String text) {
        assertThat(box(text)).isEqualTo(box("0.50000000 + 0.86602540*i"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1.5, 2.25, 3]",
                "{1.5, 2.25, 3}",
                "1.5\n2.25\n3\n",
                "array([1.5 , 2.25, 3])",
                "[1.5 2.25 3]",
                "[1.5; 2.25; 3]",
                "1,5\r\n2,25\r\n3"
            })
    void readsLists(String text) {
        assertThat(Value.parseList(text))
                .map(value -> value.source().quantity(64).box())
                .containsExactly(box("1.5"), box("2.25"), box("3"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,414 | ambiguous",
                "1, 4, 1, 4, 2, 1 | --offset",
                "0.(3) | repeating",
                "1.5⏎2.5 | two numbers",
                "NaN | finite",
                "2 + * 3 | character 5",
                "1e10000001 | limit",
                "10^10^10 | limit",
                "1/(log(6) - log(2) - log(3)) | zero"
            })
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> box(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void nestingIsLimited() {
        assertThat(Planted.digits("sqrt(1+".repeat(990) + "1" + ")".repeat(990), 10))
                .isEqualTo("1.618033989");
        assertThatThrownBy(() -> Value.parse("(".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1,000");
    }

    @Test
    void anyTextIsReadOrRefused() {
        String[] pieces =
                "0 1 7 25 . , ; e E D + - * / ^ ( ) [ ] { } ` ? i j I x y pi sqrt log root algebraic +/- ± × … 0x p ' \" \\ \n \t # % = _ mpf 1.5 10^ √ ² $ .. gamma"
                        .split(" ");
        Random random = new Random(5);
        int read = 0;
        for (int trial = 0; trial < 30_000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, pieces.length + 2)
                    .mapToObj(index -> index < pieces.length ? pieces[index] : " ")
                    .collect(joining());
            for (Consumer<String> reader :
                    List.<Consumer<String>>of(NotationTest::box, Value::parseList, Polynomial::parse)) {
                try {
                    reader.accept(text);
                    read++;
                } catch (InputException refusal) {
                    assertThat(refusal.getMessage()).as(text).isNotBlank();
                } catch (RuntimeException fault) {
                    throw new AssertionError(text, fault);
                }
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    @Test
    void whatIsPrintedReadsBackAroundTheTruth() {
        Random random = new Random(7);
        for (int trial = 0; trial < 1000; trial++) {
            String exact = "(%d/7)*10^(%d) + (%d/13)*10^(%d)*i"
                    .formatted(
                            random.nextInt(41) - 20,
                            random.nextInt(61) - 30,
                            random.nextInt(3) - 1,
                            random.nextInt(61) - 30);
            String printed = Planted.digits(exact, 1 + random.nextInt(30));
            assertThat(box(printed).overlaps(box(exact)))
                    .as("%s printed as %s", exact, printed)
                    .isTrue();
        }
    }
}
