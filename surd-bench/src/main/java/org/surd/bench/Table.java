package org.surd.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Prints rows as they come. A number gets three significant digits, and NaN stands for not measured. */
final class Table {
    private Table() {}

    static void header(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? format(number) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }

    static String format(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }

    static double geometricMean(List<Double> ratios) {
        return Math.exp(ratios.stream()
                .filter(Double::isFinite)
                .mapToDouble(Math::log)
                .average()
                .orElse(Double.NaN));
    }
}
