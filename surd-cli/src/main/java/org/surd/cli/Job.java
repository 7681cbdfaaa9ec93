package org.surd.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surd.answer.InputException;
import org.surd.cli.input.Row;
import org.surd.cli.input.TextFile;
import org.surd.cli.output.OutputFile;
import org.surd.cli.output.ProgressLine;
import org.surd.cli.output.Report;

/** What every command has: operands, the common options, and a run on one input or on each row of a file. */
abstract class Job {
    final Syntax syntax = new Syntax();

    private boolean json;

    @Nullable
    String each;

    private @Nullable String timeout;
    private @Nullable String threads;

    Job() {
        syntax.flag("--json", "Write one JSON object on one line.", () -> json = true);
        syntax.option(
                "--each",
                "FILE",
                "Run on every line of a text file, or every row of a CSV or JSON Lines file.",
                text -> each = text);
        syntax.option(
                "--timeout",
                "SECONDS",
                "Stop after this long, for each row, with what is known so far.",
                text -> timeout = text);
        syntax.option("--threads", "K", "Use at most this many threads (default: every core).", text -> threads = text);
    }

    /** Does the command's job on one input. It may run on several threads at once. */
    abstract Report run(Task task);

    /** Refuses bad options before any input is read. */
    void check() {}

    /** The files that the options ask to be written. */
    List<Path> outputs() {
        return List.of();
    }

    /** The text that an operand stands for. */
    String resolve(String operand, InputStream in) {
        return operand.equals("-") || operand.startsWith("@")
                ? TextFile.readAll(operand.replaceFirst("^@", ""), in)
                : operand;
    }

    /** Operands that options carry; they follow the input in the task. */
    List<String> companions() {
        return List.of();
    }

    final int execute(List<String> operands, Streams streams) {
        check();
        int cores = Runtime.getRuntime().availableProcessors();
        int threadCount = threads == null ? cores : Math.min(Numbers.count("--threads", threads), 4 * cores);
        Duration limit = timeout == null ? null : Numbers.seconds("--timeout", timeout);
        List<String> sources = new ArrayList<>(operands);
        sources.addAll(companions());
        if (Collections.frequency(sources, "-") + ("-".equals(each) ? 1 : 0) > 1) {
            throw new InputException("standard input can be read only once");
        }
        OutputFile.checkAll(outputs(), sources);
        List<String> texts = new ArrayList<>();
        for (String source : sources) {
            texts.add(resolve(source, streams.in()));
        }
        if (each != null) {
            if (!outputs().isEmpty() || !operands.isEmpty()) {
                throw new InputException(
                        outputs().isEmpty()
                                ? "--each takes its input from the file; leave out '" + operands.get(0) + "'"
                                : "--certificate, --checkpoint and --plot are for one input, not for --each");
            }
            return new Batch(streams, json, threadCount)
                    .run(
                            each.replaceFirst("^@", ""),
                            row -> new Task(List.of(row.value()), texts, row, limit, 1, null).run(this));
        }
        Report report;
        try (ProgressLine progress = streams.terminal() ? new ProgressLine(streams.err()) : null) {
            report = new Task(
                            texts.subList(0, operands.size()),
                            texts.subList(operands.size(), texts.size()),
                            Row.NONE,
                            limit,
                            Math.min(threadCount, cores),
                            progress)
                    .run(this);
        }
        streams.out().println(json ? report.json() : report.text());
        streams.out().flush();
        report.warnings().forEach(warning -> streams.err().println("surd: warning: " + warning));
        report.writeFiles();
        return report.exitCode();
    }
}
