package org.surd.cli;

import java.math.BigInteger;
import java.util.List;
import org.surd.Surd;
import org.surd.Value;
import org.surd.cli.output.Report;

final class RationalCommand extends SearchJob {

    RationalCommand() {
        syntax.describe(
                "Find the fraction behind a decimal.",
                "rational -0.7408738260514496",
                "rational 3.14159292 --height 1000");
    }

    @Override
    Report run(Task task) {
        Value value = value(task.text());
        String bound = height(task.row());
        return search(task, options -> Surd.rational(value, options), answer -> {
            Report report = Report.of(answer);
            answer.best().ifPresent(fraction -> {
                List<BigInteger> terms = fraction.continuedFraction();
                report.put("fraction", fraction.toString())
                        .put("continuedFraction", terms)
                        .say(fraction.toString())
                        .say("continued fraction " + terms.toString().replaceFirst(",", ";"));
            });
            String theorem = value.isExact()
                    ? "the value is exactly this fraction"
                    : "no other fraction of height at most " + bound + " has these digits";
            return report.explain(answer, "fraction", theorem, bound == null ? "For a proof, give --height." : "");
        });
    }
}
