package org.surd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.surd.FactorMethod;
import org.surd.Factorization;
import org.surd.Polynomial;
import org.surd.Surd;
import org.surd.cli.output.Report;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Factor a polynomial over the rationals, in any number of variables.", footer = {"  surd factor 'x^4 + 4'", "  surd factor 'x^3 - 3*x*y^2 + 2*y^3' --method roots"})
final class FactorCommand extends Job {
    @Option(names = "--method", paramLabel = "auto|roots", description = "roots is the paper's method, through approximate roots. The result is the same.")
    FactorMethod method = FactorMethod.AUTO;

    @Option(names = "--latex", description = "Write the answer in LaTeX.")
    boolean latex;

    @Override
    Report run(Task task) {
        Polynomial polynomial = Polynomial.parse(task.text());
        Factorization result = Surd.factor(polynomial, task.options().withFactorMethod(method));
        List<Map<String, Object>> factors = new ArrayList<>();
        for (Factorization.Factor factor : result.factors()) {
            factors.add(Report.object("polynomial", factor.polynomial().toString(), "multiplicity", factor.multiplicity()));
        }
        return Report.exact().put("unit", result.unit().toString()).put("factors", factors).formula(result.toString(), latex);
    }
}
