package org.surd.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surd.Polynomial;
import org.surd.Root;
import org.surd.Surd;
import org.surd.cli.output.Report;
import org.surd.cli.output.RootPlot;

final class RootsCommand extends Job {
    private String digits = "20";
    private @Nullable Path plot;

    RootsCommand() {
        syntax.describe(
                "Enclose every complex root of a polynomial, to within a unit of the last place.",
                "roots 'x^5 - x - 1'",
                "roots 'x^12 - 1' --digits 50 --plot roots.svg");
        syntax.option(
                "--digits",
                "d",
                "How many significant digits (default: 20). Roots in a cluster get more.",
                text -> digits = text);
        syntax.option("--plot", "FILE.svg", "Draw the roots in the plane.", text -> plot = Path.of(text));
    }

    @Override
    List<Path> outputs() {
        return plot == null ? List.of() : List.of(plot);
    }

    @Override
    Report run(Task task) {
        int count = Numbers.count("--digits", digits);
        Polynomial polynomial = Polynomial.parse(task.text());
        List<Root> roots = Surd.roots(polynomial, count, task.options());
        Report report = Report.exact();
        List<Map<String, Object>> listed = new ArrayList<>();
        for (Root root : roots) {
            listed.add(Report.object(
                    "value",
                    root.toString(),
                    "re",
                    plain(root.re()),
                    "im",
                    plain(root.im()),
                    "radius",
                    plain(root.radius()),
                    "multiplicity",
                    root.multiplicity()));
            report.say(root + (root.multiplicity() == 1 ? "" : "  # multiplicity " + root.multiplicity()));
        }
        if (roots.isEmpty()) {
            report.say("a constant has no roots");
        }
        if (plot != null) {
            report.file(plot, RootPlot.svg("Roots of " + polynomial, roots));
        }
        return report.put("roots", listed);
    }

    private static String plain(BigDecimal number) {
        return number.signum() == 0 ? "0" : number.toString().replace('E', 'e');
    }
}
