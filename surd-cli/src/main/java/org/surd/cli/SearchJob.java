package org.surd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surd.Options;
import org.surd.answer.Answer;
import org.surd.answer.Verdict;
import org.surd.cli.input.Row;
import org.surd.cli.output.Report;
import org.surd.cli.output.SearchPlot;

/** A command that searches for integers up to a height. */
abstract class SearchJob extends ValueJob {
    enum EngineChoice {
        FAST,
        REFERENCE
    }

    private @Nullable String height;
    private @Nullable Path certificate;
    private @Nullable Path checkpoint;
    private @Nullable Path plot;
    private EngineChoice engine = EngineChoice.FAST;
    private @Nullable Double gamma;

    SearchJob() {
        syntax.option(
                "--height",
                "N",
                "An upper bound on the size of the integers. With bounds, an answer can be proved.",
                text -> height = text);
        syntax.option(
                "--certificate",
                "FILE",
                "Write the proof of a proved or none verdict, for surd verify.",
                text -> certificate = Path.of(text));
        syntax.option(
                "--checkpoint",
                "FILE",
                "Save a long search in this file, and resume from it.",
                text -> checkpoint = Path.of(text));
        syntax.option(
                "--plot",
                "FILE.svg",
                "Draw the smallest residual and the excluded height as the search goes on.",
                text -> plot = Path.of(text));
        syntax.choice(
                "--engine",
                EngineChoice.values(),
                "The reference is the paper's plain PSLQ, a slow second opinion.",
                choice -> engine = choice);
        syntax.option(
                "--gamma",
                "G",
                "PSLQ's parameter, above sqrt(4/3) and at most 2. There is no need to set it.",
                text -> gamma = Numbers.size("--gamma", text).doubleValue());
    }

    @Override
    void check() {
        super.check();
        bounded(Options.defaults(), Row.NONE);
    }

    @Override
    final List<Path> outputs() {
        List<Path> files = new ArrayList<>(Arrays.asList(certificate, checkpoint, plot));
        files.removeAll(Collections.singleton(null));
        return files;
    }

    /** The height bound for a row, as it was written. */
    final @Nullable String height(Row row) {
        return row.height() != null ? row.height() : height;
    }

    /** Adds the bounds and settings of this command. */
    Options bounded(Options plain, Row row) {
        String bound = height(row);
        Options options = bound == null ? plain : plain.withHeight(Numbers.positive("the height", bound));
        options = gamma == null ? options : options.withGamma(gamma);
        options = checkpoint == null ? options : options.withCheckpoint(checkpoint);
        return options.withReferenceEngine(engine == EngineChoice.REFERENCE);
    }

    /** Runs a search, and adds to its report the files that were asked for. */
    final <T> Report search(Task task, Function<Options, Answer<T>> search, Function<Answer<T>, Report> describe) {
        SearchPlot trace = plot == null ? null : new SearchPlot();
        Answer<T> answer = search.apply(bounded(task.options(trace), task.row()));
        Report report = describe.apply(answer);
        if (plot != null && trace != null) {
            report.file(plot, trace.svg(report.headline(), answer.best().isPresent()));
        }
        if (certificate != null) {
            Path file = certificate;
            boolean theorem = answer.verdict() == Verdict.PROVED || answer.verdict() == Verdict.NONE;
            answer.evidence()
                    .certificate()
                    .ifPresentOrElse(
                            text -> report.file(file, text),
                            () -> report.warn("no certificate was written: "
                                    + (theorem ? "this kind of argument has none" : "only proved and none have one")));
        }
        return report;
    }
}
