package org.surd.cli;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surd.Options;
import org.surd.TimeLimitException;
import org.surd.answer.InputException;
import org.surd.answer.Progress;
import org.surd.cli.input.Row;
import org.surd.cli.output.Report;

/** One input for a command, with the time and the threads that it may use. */
final class Task {
    /** The library ends a search by itself within this long after the limit. */
    private static final long GRACE_NANOS = 650_000_000;

    private static final long LAST_WORD_NANOS = 50_000_000;

    private final List<String> texts;
    private final List<String> companions;
    private final Row row;
    private final @Nullable Duration limit;
    private final int threads;
    private final @Nullable Consumer<Progress> progress;
    private final long start = System.nanoTime();

    Task(
            List<String> texts,
            List<String> companions,
            Row row,
            @Nullable Duration limit,
            int threads,
            @Nullable Consumer<Progress> progress) {
        this.texts = texts;
        this.companions = companions;
        this.row = row;
        this.limit = limit;
        this.threads = threads;
        this.progress = progress;
    }

    List<String> texts() {
        return texts;
    }

    /** The only input. */
    String text() {
        if (texts.size() != 1) {
            throw new InputException(
                    texts.isEmpty()
                            ? "the input is missing: give it as text, as @file, or as - for standard input"
                            : "expected one input, but got " + texts.size()
                                    + "; put quotes around one that has spaces");
        }
        return texts.get(0);
    }

    List<String> companions() {
        return companions;
    }

    /** Bounds that this row sets, which take the place of the options'. */
    Row row() {
        return row;
    }

    /** The options that every job takes, with the time that is left after reading the input. */
    Options options() {
        return options(null);
    }

    Options options(@Nullable Consumer<Progress> recorder) {
        Options options = Options.defaults().withThreads(threads);
        Consumer<Progress> listener =
                progress == null ? recorder : recorder == null ? progress : progress.andThen(recorder);
        options = listener == null ? options : options.withListener(listener);
        return limit == null
                ? options
                : options.withTimeout(Duration.ofNanos(Math.max(1, limit.toNanos() - (System.nanoTime() - start))));
    }

    /** Runs a job. The limit also covers what the library's own does not: reading the input and writing the answer. */
    Report run(Job job) {
        if (limit == null) {
            return job.run(this);
        }
        FutureTask<Report> future = new FutureTask<>(() -> job.run(this));
        Thread worker = new Thread(future, "surd-task");
        worker.setDaemon(true);
        worker.start();
        try {
            try {
                return future.get(limit.toNanos() + GRACE_NANOS, TimeUnit.NANOSECONDS);
            } catch (TimeoutException late) {
                worker.interrupt();
                return future.get(LAST_WORD_NANOS, TimeUnit.NANOSECONDS);
            }
        } catch (TimeoutException | InterruptedException late) {
            worker.interrupt();
            return Report.outOfTime();
        } catch (ExecutionException failure) {
            Throwable cause = requireNonNull(failure.getCause());
            if (cause instanceof TimeLimitException || cause instanceof CancellationException) {
                return Report.outOfTime();
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) cause;
        }
    }
}
