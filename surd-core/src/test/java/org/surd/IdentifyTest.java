package org.surd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surd.answer.Answer;

class IdentifyTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pi^2/6",
                "-9072/12245",
                "4 + 3*sqrt(7)",
                "pi^2/12 - log(2)^2/2",
                "sqrt(7)*pi/7",
                "(e - 1)/(e + 1)",
                "log(pi)/pi",
                "sqrt(2)*gamma(1/4)^2/(2*sqrt(pi))",
                "log(3 + sqrt(7))",
                "acos(1/3)",
                "exp(-pi/2)",
                "pi + log(2)*i",
                "2*exp(3*i)"
            })
    void findsEachFamily(String form) {
        Answer<ClosedForm> answer = Surd.identify(Value.parse(Planted.digits(form, 30)));
        assertThat(answer).isInstanceOf(Answer.Likely.class);
        assertThat(answer.best().orElseThrow()).hasToString(form);
        assertThat(answer.best().orElseThrow().alternatives()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4678.0, 4678", "0.25, 1/4", "3.14159, pi"})
    void fewDigitsGiveOnlyACandidate(String digits, String form) {
        Answer<ClosedForm> answer = Surd.identify(Value.parse(digits));
        assertThat(answer).isInstanceOf(Answer.Undecided.class);
        assertThat(answer.best().orElseThrow()).hasToString(form);
    }

    @Test
    void theUsersConstantsCountOnlyAsFarAsTheyAreKnown() {
        Value value = Value.parse("2.3427260005326532225");
        Answer<ClosedForm> answer =
                Surd.identify(value, Options.defaults().withConstants(List.of("zeta(9), K=2.685452001065306445")));
        assertThat(answer).isInstanceOf(Answer.Likely.class);
        assertThat(answer.best().orElseThrow()).hasToString("K/2 + 1");
        assertThat(Surd.identify(value, Options.defaults().withConstants(List.of("K=2.6854520"))))
                .isInstanceOf(Answer.Undecided.class);
    }

    @Test
    void writesLatex() {
        assertThat(ClosedForm.latex("7*zeta(3)/8 - pi^2*sqrt(2)"))
                .isEqualTo("\\frac{7 \\zeta\\left(3\\right)}{8} - \\pi^{2} \\sqrt{2}");
    }
}
