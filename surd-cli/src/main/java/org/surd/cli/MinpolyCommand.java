package org.surd.cli;

import org.jspecify.annotations.Nullable;
import org.surd.ClosedForm;
import org.surd.Form;
import org.surd.MinimalPolynomial;
import org.surd.Options;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Answer;
import org.surd.cli.input.Row;
import org.surd.cli.output.Report;

final class MinpolyCommand extends SearchJob {
    private @Nullable String degree;
    private @Nullable Form form;
    private boolean latex;

    MinpolyCommand() {
        syntax.describe(
                "Find the minimal polynomial of a real or complex number.",
                "minpoly 3.14626436994198",
                "minpoly 11.937253933 --degree 2 --height 50",
                "minpoly 'cos(pi/7)'",
                "minpoly 0.881373587019543025 --form log",
                "minpoly @digits.txt --degree 100 --checkpoint work.json");
        syntax.option(
                "--degree",
                "n",
                "An upper bound on the degree. Without it, surd raises the degree as far as it can.",
                text -> degree = text);
        syntax.choice(
                "--form",
                Form.values(),
                "Find the x for which the value is asin, acos, atan, log or exp of x; pi means x*pi.",
                choice -> form = choice);
        syntax.flag("--latex", "Write the answer in LaTeX.", () -> latex = true);
    }

    private @Nullable String degree(Row row) {
        return row.degree() != null ? row.degree() : degree;
    }

    @Override
    Options bounded(Options plain, Row row) {
        String bound = degree(row);
        Options options = super.bounded(form == null ? plain : plain.withForm(form), row);
        return bound == null ? options : options.withDegree(Numbers.count("the degree", bound));
    }

    @Override
    Report run(Task task) {
        Value value = value(task.text());
        return search(task, options -> Surd.minpoly(value, options), answer -> describe(answer, value, task.row()));
    }

    private Report describe(Answer<MinimalPolynomial> answer, Value value, Row row) {
        Report report = Report.of(answer);
        answer.best().ifPresent(found -> {
            String polynomial = found.toString();
            report.put("polynomial", polynomial)
                    .put("coefficients", found.coefficients())
                    .put("degree", found.degree())
                    .put("height", found.height())
                    .formula(polynomial, latex);
            String closedForm = found.closedForm();
            String whole = form == null ? closedForm : found.valueForm();
            report.put("closedForm", closedForm);
            if (!closedForm.startsWith("root(")) {
                report.say((form == null ? "x = " : "value = ") + (latex ? ClosedForm.latex(whole) : whole));
            }
            if (form != null) {
                report.put("valueForm", whole);
            }
        });
        boolean bounded = degree(row) != null && height(row) != null;
        String theorem = value.isExact()
                ? "this is the minimal polynomial, by an exact check"
                : "no other irreducible polynomial of degree at most " + degree(row) + " and height at most "
                        + height(row) + " has a root at these digits";
        return report.explain(
                answer,
                "polynomial",
                theorem,
                value.isExact()
                        ? ""
                        : bounded
                                ? answer.evidence().notes().isEmpty()
                                        ? "More digits would prove it."
                                        : "For a proof, state the accuracy with --digits."
                                : "For a proof, give --degree and --height.");
    }
}
