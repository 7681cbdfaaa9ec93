package org.surd.cli;

import org.jspecify.annotations.Nullable;
import org.surd.DigitCounts;
import org.surd.Surd;
import org.surd.answer.InputException;
import org.surd.cli.output.Report;

final class DigitsCommand extends Job {
    private @Nullable String degree;
    private @Nullable String height;

    DigitsCommand() {
        syntax.describe("Say how many digits to bring for a degree and a height.", "digits --degree 10 --height 1000");
        syntax.option("--degree", "n", "The degree.", text -> degree = text);
        syntax.option("--height", "N", "The largest size of a coefficient.", text -> height = text);
    }

    @Override
    Report run(Task task) {
        String degreeText = task.row().degree() != null ? task.row().degree() : degree;
        String heightText = task.row().height() != null ? task.row().height() : height;
        if (degreeText == null
                || heightText == null
                || (each == null && !task.texts().isEmpty())) {
            throw new InputException("digits needs --degree and --height, and no value");
        }
        DigitCounts counts =
                Surd.digits(Numbers.count("the degree", degreeText), Numbers.positive("the height", heightText));
        return Report.exact()
                .put("paper", counts.paper())
                .put("kll", counts.kll())
                .put("toFind", counts.toFind())
                .put("toProve", counts.toProve())
                .put("floor", counts.floor())
                .say("about " + counts.toFind() + " digits to find it within these bounds, and " + counts.toProve()
                        + " to prove it")
                .say("the paper's guarantee takes " + counts.paper() + ", and that of Kannan, Lenstra and Lovasz "
                        + counts.kll())
                .say("no method tells all such polynomials apart with fewer than " + counts.floor());
    }
}
