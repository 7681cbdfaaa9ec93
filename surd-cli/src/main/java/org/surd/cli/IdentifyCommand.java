package org.surd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.surd.ClosedForm;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Answer;
import org.surd.cli.output.Report;
import org.surd.cli.output.Wording;

final class IdentifyCommand extends ValueJob {
    private final List<String> constants = new ArrayList<>();
    private boolean latex;

    IdentifyCommand() {
        syntax.describe(
                "Find a closed form for a number.",
                "identify 1.6449340668482264",
                "identify 0.582240526465012505902656320160 --latex",
                "identify 2.3427260005326532 --with K=2.685452001065306445");
        syntax.option(
                "--with", "CONSTANT,...", "Your own constants, as expressions or as name=digits.", constants::add);
        syntax.flag("--latex", "Write the answer in LaTeX.", () -> latex = true);
    }

    @Override
    List<String> companions() {
        return constants;
    }

    @Override
    Report run(Task task) {
        Value value = value(task.text());
        Answer<ClosedForm> answer = Surd.identify(value, task.options().withConstants(task.companions()));
        Report report = Report.of(answer);
        answer.best().ifPresent(form -> {
            report.put("closedForm", form.toString()).formula(form.toString(), latex);
            List<Map<String, Object>> alternatives = new ArrayList<>();
            for (ClosedForm other : form.alternatives()) {
                alternatives.add(new TreeMap<>(Map.of("closedForm", other.toString(), "log10Odds", other.log10Odds())));
                report.say("or " + (latex ? ClosedForm.latex(other.toString()) : other) + "  (odds "
                        + Wording.odds(other.log10Odds()) + ")");
            }
            report.put("alternatives", alternatives);
        });
        return report.explain(answer, "closed form", "the value is exactly this number", "");
    }
}
