package org.surd.cli.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.surd.answer.Progress;

/** Records a search, and draws its smallest residual and excluded height. Of several, it draws the one that ran last. */
public final class SearchPlot implements Consumer<Progress> {
    private static final int WIDTH = 620;
    private static final int MAX_POINTS = 2000;

    private final Map<Integer, List<Progress>> searches = new HashMap<>();
    private List<Progress> latest = List.of();

    @Override
    public synchronized void accept(Progress progress) {
        latest = searches.computeIfAbsent(progress.terms(), terms -> new ArrayList<>());
        int count = latest.size();
        if (count > 0 && latest.get(count - 1).digitsAvailable() != progress.digitsAvailable()) {
            latest.clear();
        } else if (count > 2 && latest.get(count - 1).digitsConsumed() - latest.get(count - 2).digitsConsumed() < progress.digitsConsumed() / MAX_POINTS) {
            latest.remove(count - 1);
        }
        latest.add(progress);
    }

    public synchronized String svg(String title) {
        List<double[]> residuals = series(Progress::log10Residual);
        List<double[]> heights = series(Progress::log10ExcludedHeight);
        List<double[]> all = Stream.concat(Stream.concat(residuals.stream(), heights.stream()), Stream.of(new double[2])).toList();
        Chart chart = new Chart(title, WIDTH,
                Chart.Axis.around(latest.isEmpty() ? "no search was needed" : "digits consumed by the search with " + latest.get(0).terms() + " terms", 0, all.stream().mapToDouble(point -> point[0]).max().orElseThrow()),
                Chart.Axis.around("power of ten", all.stream().mapToDouble(point -> point[1]).min().orElseThrow(), all.stream().mapToDouble(point -> point[1]).max().orElseThrow()));
        if (!residuals.isEmpty() && !heights.isEmpty()) {
            chart.line(residuals, Chart.BLUE, "smallest residual");
            chart.line(heights, Chart.ORANGE, "excluded height");
        }
        return chart.svg();
    }

    private List<double[]> series(ToDoubleFunction<Progress> figure) {
        return latest.stream().map(report -> new double[] {report.digitsConsumed(), figure.applyAsDouble(report)}).filter(point -> Double.isFinite(point[1])).toList();
    }
}
