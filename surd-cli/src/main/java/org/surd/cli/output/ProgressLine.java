package org.surd.cli.output;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.surd.answer.Progress;

/** One line on a terminal that a long search keeps rewriting. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final long FIRST_NANOS = 1_000_000_000;
    private static final long PAUSE_NANOS = 250_000_000;

    private record Mark(long nanos, double digits) {}

    private final PrintWriter terminal;
    /** The first report of the search with each number of terms. */
    private final Map<Integer, Mark> starts = new HashMap<>();

    private long due = System.nanoTime() + FIRST_NANOS;
    private int width;
    private boolean closed;

    public ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(Progress progress) {
        long now = System.nanoTime();
        Mark start = starts.computeIfAbsent(progress.terms(), terms -> new Mark(now, progress.digitsConsumed()));
        if (closed || now - due < 0 || progress.digitsConsumed() <= start.digits) {
            return;
        }
        due = now + PAUSE_NANOS;
        long seconds = (long) ((progress.digitsAvailable() - progress.digitsConsumed())
                / (progress.digitsConsumed() - start.digits)
                * (now - start.nanos)
                / 1e9);
        show(String.format(
                Locale.ROOT,
                "%d terms: %.0f of %.0f digits, height > 10^%.1f, about %d:%02d left",
                progress.terms(),
                progress.digitsConsumed(),
                progress.digitsAvailable(),
                Math.max(0, progress.log10ExcludedHeight()),
                seconds / 60,
                seconds % 60));
    }

    private void show(String line) {
        terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        terminal.flush();
        width = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (width > 0) {
            show("");
        }
    }
}
