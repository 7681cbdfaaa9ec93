package org.surd.cli;

import java.io.InputStream;
import org.surd.Decision;
import org.surd.Surd;
import org.surd.cli.input.TextFile;
import org.surd.cli.output.Report;

final class VerifyCommand extends Job {

    VerifyCommand() {
        syntax.describe(
                "Check a certificate, given as a file or as - for standard input.",
                "minpoly 1.41421356 --degree 2 --height 10 --certificate proof.json",
                "verify proof.json");
    }

    @Override
    String resolve(String operand, InputStream in) {
        return TextFile.readAll(operand.replaceFirst("^@", ""), in);
    }

    @Override
    Report run(Task task) {
        String certificate = each == null ? task.text() : resolve(task.text().strip(), InputStream.nullInputStream());
        Decision decision = Surd.verify(certificate, task.options());
        return Report.of(decision, decision.statement()).put("statement", decision.statement());
    }
}
