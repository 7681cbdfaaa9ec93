package org.surd.cli;

import java.util.ArrayList;
import java.util.List;
import org.surd.Relation;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.InputException;
import org.surd.cli.output.Report;

final class RelationCommand extends SearchJob {
    private boolean all;
    private boolean gaussian;

    RelationCommand() {
        syntax.describe(
                "Find integers that make a combination of the values vanish.",
                "relation pi 'atan(1/5)' 'atan(1/239)'",
                "relation --all 'log(2)' 'log(3)' 'log(6)' 'log(12)'",
                "relation @values.txt --height 1000");
        syntax.flag("--all", "Give a reduced basis of all relations.", () -> all = true);
        syntax.flag("--gaussian", "Allow Gaussian integers a + b*i as coefficients.", () -> gaussian = true);
    }

    @Override
    Report run(Task task) {
        List<Value> values = new ArrayList<>();
        if (task.texts().size() <= 1) {
            Value.parseList(task.text()).forEach(value -> values.add(withAccuracy(value)));
        } else {
            for (String text : task.texts()) {
                try {
                    values.add(value(text));
                } catch (InputException refusal) {
                    throw new InputException("value " + (values.size() + 1) + ": " + refusal.getMessage());
                }
            }
        }
        boolean allExact = values.stream().allMatch(Value::isExact);
        String bound = height(task.row());
        return search(
                task,
                options -> Surd.relation(values, options.withAllRelations(all).withGaussian(gaussian)),
                answer -> {
                    Report report = Report.of(answer);
                    answer.best().ifPresent(relations -> {
                        report.put(
                                "relations",
                                relations.stream().map(Relation::texts).toList());
                        relations.forEach(relation -> report.say(relation.toString()));
                    });
                    String theorem = allExact || bound == null
                            ? "it holds exactly"
                            : "every relation of height at most " + bound
                                    + " that fits these digits is a combination of the above";
                    return report.explain(
                            answer,
                            "relation",
                            theorem,
                            allExact
                                    ? "It was checked numerically, which is no proof."
                                    : bound == null && !gaussian ? "For a proof, give --height." : "");
                });
    }
}
