package org.surd.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surd.Polynomial;
import org.surd.Surd;
import org.surd.answer.InputException;
import org.surd.cli.output.Report;

final class ResultantCommand extends Job {
    private @Nullable String variable;

    ResultantCommand() {
        syntax.describe(
                "Compute the resultant of two polynomials.",
                "resultant 'x^2 - 2' 'x^3 - 3'",
                "resultant 'x^2 - 2' '(y - x)^2 - 3' --var x");
        syntax.option(
                "--var",
                "x",
                "The variable to eliminate (default: x, or the only one that both have).",
                text -> variable = text);
    }

    @Override
    Report run(Task task) {
        List<String> texts = task.texts().size() == 1
                ? List.of(
                        task.text().strip().replaceFirst("(?s)^\\[(.*)]$", "$1").split("\\s*[,;]\\s*|\\R+", -1))
                : task.texts();
        if (texts.size() != 2) {
            throw new InputException("resultant needs two polynomials, but got " + texts.size());
        }
        Polynomial first = Polynomial.parse(texts.get(0));
        Polynomial second = Polynomial.parse(texts.get(1));
        String result = Surd.resultant(
                        first, second, variable != null ? variable : obviousVariable(first, second), task.options())
                .toString();
        return Report.exact().put("polynomial", result).say(result);
    }

    private static String obviousVariable(Polynomial first, Polynomial second) {
        List<String> names = Stream.concat(first.variables().stream(), second.variables().stream())
                .distinct()
                .toList();
        List<String> shared =
                first.variables().stream().filter(second.variables()::contains).toList();
        if (shared.size() == 1 || names.size() == 1) {
            return (shared.size() == 1 ? shared : names).get(0);
        }
        if (!names.isEmpty() && !names.contains("x")) {
            throw new InputException("say with --var which of " + String.join(", ", names) + " to eliminate");
        }
        return "x";
    }
}
