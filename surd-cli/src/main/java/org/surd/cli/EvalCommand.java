package org.surd.cli;

import org.jspecify.annotations.Nullable;
import org.surd.Evaluation;
import org.surd.Surd;
import org.surd.Value;
import org.surd.cli.output.Report;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print the digits of an expression, every one of them right.", footer = {"  surd eval 'exp(pi*sqrt(163))' --digits 40", "  surd eval 'zeta(1/2 + 14*i)'"})
final class EvalCommand extends Job {
    @Option(names = "--digits", paramLabel = "d", description = "How many significant digits (default: 30).")
    String digits = "30";

    @Option(names = "--exact", description = "A decimal is exactly the fraction that it spells.")
    boolean exact;

    @Option(names = "--offset", paramLabel = "k", description = "The value is a list of digits, of which this many come before the point.")
    @Nullable Integer offset;

    @Override
    Report run(Task task) {
        int count = Numbers.count("--digits", digits);
        Value given = offset == null ? Value.parse(task.text()) : Value.parseDigits(task.text(), offset);
        Value value = exact ? given.exactly() : given;
        Evaluation result = Surd.eval(value, count, task.options());
        Report report = result.isDecided() ? Report.exact() : Report.undecided("a part of the value cannot be told from zero");
        if (!value.isExact() && Math.max(result.re().precision(), result.im().precision()) < count) {
            report.warn("the decimals in the input fix only these digits; --exact takes them as they are written");
        }
        return report.put("value", result.toString()).say(result.toString());
    }
}
