package org.surd.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.surd.MinimalPolynomial;
import org.surd.Options;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Answer;

/**
 * The largest searches, once each. A polynomial that was not known beforehand must fit far more digits than it took.
 */
final class SummitBench {
    private static final int SPARE_DIGITS = 100;

    private SummitBench() {}

    static void run(Selection selection) {
        Table.header("case", "digits given", "digits used", "digits of the height", "seconds");
        List<Case> cases = new ArrayList<>(Case.read("summit.jsonl"));
        cases.add(0, Case.random(300, BigInteger.valueOf(100), 2400, new Random(300)));
        for (Case row : cases.stream().filter(row -> selection.has(row.name())).toList()) {
            long start = System.nanoTime();
            Answer<MinimalPolynomial> answer =
                    Surd.minpoly(Value.parse(row.value()), Options.defaults().withDegree(row.degree()));
            double seconds = (System.nanoTime() - start) / 1e9;
            MinimalPolynomial found = answer.best().orElseThrow();
            if (found.degree() != row.degree()
                    || answer.evidence().log10Odds().orElseThrow() > -SPARE_DIGITS
                    || !(row.polynomial().isEmpty() || row.isAnswer(found.coefficients()))) {
                throw new IllegalStateException("wrong answer for " + row.name());
            }
            Table.row(
                    row.name(),
                    row.value().length() - 2,
                    answer.evidence().digitsUsed().orElseThrow(),
                    found.height().toString().length(),
                    seconds);
        }
    }
}
