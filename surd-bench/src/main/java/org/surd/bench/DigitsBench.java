package org.surd.bench;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.surd.DigitCounts;
import org.surd.Options;
import org.surd.Surd;

/** The median number of places that fresh random polynomials of the paper's Table 1 need, with both bounds given. */
final class DigitsBench {
    private static final int[][] SHAPES = {
        {4, 13}, {7, 17}, {10, 15}, {15, 19}, {23, 9}, {27, 19}, {30, 15}, {34, 11}, {40, 15}, {45, 17}, {50, 13},
        {100, 13}
    };

    private DigitsBench() {}

    static void run(Selection selection) {
        Table.header("degree", "height", "paper's guarantee", "to prove", "to name it");
        for (int[] shape : SHAPES) {
            if (selection.has(Integer.toString(shape[0]))) {
                BigInteger height = BigInteger.valueOf(shape[1]);
                DigitCounts counts = Surd.digits(shape[0], height);
                Random random = new Random(shape[0]);
                List<Case> cases = Stream.generate(
                                () -> Case.random(shape[0], height, (int) counts.paper() + 20, random))
                        .limit(shape[0] > 50 ? 7 : 31)
                        .toList();
                Table.row(
                        shape[0],
                        shape[1],
                        counts.paper(),
                        median(cases, counts, "PROVED "),
                        median(cases, counts, " "));
            }
        }
    }

    private static int median(List<Case> cases, DigitCounts counts, String verdict) {
        return cases.parallelStream()
                .mapToInt(row -> placesNeeded(row, (int) counts.floor() / 2, (int) counts.paper() + 10, verdict))
                .sorted()
                .toArray()[cases.size() / 2];
    }

    private static int placesNeeded(Case row, int tooFew, int enough, String verdict) {
        if (enough - tooFew <= 1) {
            return enough;
        }
        int places = (tooFew + enough) / 2;
        String digits = new BigDecimal(row.value())
                .setScale(places, RoundingMode.HALF_EVEN)
                .toPlainString();
        String answer = new Case(row.name(), digits, row.degree(), row.height(), row.polynomial())
                .solve(Options.defaults().withHeight(new BigInteger(row.height())));
        return answer.endsWith(verdict + row.polynomial())
                ? placesNeeded(row, tooFew, places, verdict)
                : placesNeeded(row, places, enough, verdict);
    }
}
