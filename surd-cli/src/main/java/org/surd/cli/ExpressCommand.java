package org.surd.cli;

import java.util.List;
import org.surd.Polynomial;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Answer;
import org.surd.answer.InputException;
import org.surd.cli.output.Report;

final class ExpressCommand extends ValueJob {
    private String generator = "";

    ExpressCommand() {
        syntax.describe(
                "Write a number as a polynomial in the generator t of a number field.",
                "express 'sqrt(2)' --in 'sqrt(2) + sqrt(3)'",
                "express 2.847322101863072639 --in '2^(1/3)'");
        syntax.option("--in", "GENERATOR", "An exact algebraic number.", text -> generator = text);
    }

    @Override
    List<String> companions() {
        if (generator.isEmpty()) {
            throw new InputException("express needs the field's generator: --in GENERATOR");
        }
        return List.of(generator);
    }

    @Override
    Report run(Task task) {
        Value value = value(task.text());
        Value field = Value.parse(task.companions().get(0));
        Answer<Polynomial> answer = Surd.express(value, field, task.options());
        Report report = Report.of(answer);
        answer.best()
                .ifPresent(polynomial ->
                        report.put("polynomial", polynomial.toString()).say(polynomial.toString()));
        return report.explain(answer, "polynomial in t", "it equals the value exactly, where t is the generator", "");
    }
}
