package org.surd.cli;

import org.surd.Evaluation;
import org.surd.Surd;
import org.surd.Value;
import org.surd.cli.output.Report;

final class EvalCommand extends ValueJob {
    private String digits = "30";

    EvalCommand() {
        super(false);
        syntax.describe(
                "Print the digits of an expression, every one of them right.",
                "eval 'exp(pi*sqrt(163))' --digits 40",
                "eval 'zeta(1/2 + 14*i)'");
        syntax.option("--digits", "d", "How many significant digits (default: 30).", text -> digits = text);
    }

    @Override
    Report run(Task task) {
        int count = Numbers.count("--digits", digits);
        Value value = value(task.text());
        Evaluation result = Surd.eval(value, count, task.options());
        Report report =
                result.isDecided() ? Report.exact() : Report.undecided("a part of the value cannot be told from zero");
        if (!value.isExact() && Math.max(result.re().precision(), result.im().precision()) < count) {
            report.warn("the decimals in the input fix only these digits; --exact takes them as they are written");
        }
        return report.put("value", result.toString()).say(result.toString());
    }
}
