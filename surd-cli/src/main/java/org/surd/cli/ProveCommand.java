package org.surd.cli;

import org.surd.Surd;
import org.surd.cli.output.Report;

final class ProveCommand extends Job {
    private boolean exact;

    ProveCommand() {
        syntax.describe(
                "Decide a statement with one of == != < <= > >=.",
                "prove 'sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6))'",
                "prove 'e^pi > pi^e'");
        syntax.flag("--exact", "A decimal is exactly the fraction that it spells.", () -> exact = true);
    }

    @Override
    Report run(Task task) {
        return Report.of(Surd.prove(task.text(), task.options().withExactDecimals(exact)), "");
    }
}
