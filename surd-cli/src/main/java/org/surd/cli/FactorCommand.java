package org.surd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.surd.FactorMethod;
import org.surd.Factorization;
import org.surd.Polynomial;
import org.surd.Surd;
import org.surd.cli.output.Report;

final class FactorCommand extends Job {
    private FactorMethod method = FactorMethod.AUTO;
    private boolean latex;

    FactorCommand() {
        syntax.describe(
                "Factor a polynomial over the rationals, in any number of variables.",
                "factor 'x^4 + 4'",
                "factor 'x^3 - 3*x*y^2 + 2*y^3' --method roots");
        syntax.choice(
                "--method",
                FactorMethod.values(),
                "roots is the paper's method, through approximate roots. The result is the same.",
                choice -> method = choice);
        syntax.flag("--latex", "Write the answer in LaTeX.", () -> latex = true);
    }

    @Override
    Report run(Task task) {
        Polynomial polynomial = Polynomial.parse(task.text());
        Factorization result = Surd.factor(polynomial, task.options().withFactorMethod(method));
        List<Map<String, Object>> factors = new ArrayList<>();
        for (Factorization.Factor factor : result.factors()) {
            factors.add(
                    Report.object("polynomial", factor.polynomial().toString(), "multiplicity", factor.multiplicity()));
        }
        return Report.exact()
                .put("unit", result.unit().toString())
                .put("factors", factors)
                .formula(result.toString(), latex);
    }
}
