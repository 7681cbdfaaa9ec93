package org.surd.cli;

import org.surd.Surd;
import org.surd.cli.output.Report;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Decide a statement with one of == != < <= > >=.", footer = {"  surd prove 'sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6))'", "  surd prove 'e^pi > pi^e'"})
final class ProveCommand extends Job {
    @Option(names = "--exact", description = "A decimal is exactly the fraction that it spells.")
    boolean exact;

    @Override
    Report run(Task task) {
        return Report.of(Surd.prove(task.text(), task.options().withExactDecimals(exact)), "");
    }
}
