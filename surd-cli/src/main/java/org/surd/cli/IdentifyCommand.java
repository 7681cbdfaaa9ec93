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

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find a closed form for a number.", footer = {"  surd identify 1.6449340668482264", "  surd identify 0.582240526465012505902656320160 --latex", "  surd identify 2.3427260005326532 --with K=2.685452001065306445"})
final class IdentifyCommand extends ValueJob {
    @Option(names = "--with", paramLabel = "CONSTANT,...", description = "Your own constants, as expressions or as name=digits.")
    List<String> constants = new ArrayList<>();

    @Option(names = "--latex", description = "Write the answer in LaTeX.")
    boolean latex;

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
                report.say("or " + (latex ? ClosedForm.latex(other.toString()) : other) + "  (odds " + Wording.odds(other.log10Odds()) + ")");
            }
            report.put("alternatives", alternatives);
        });
        return report.explain(answer, "closed form", "the value is exactly this number", "");
    }
}
