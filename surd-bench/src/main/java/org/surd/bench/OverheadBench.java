package org.surd.bench;

import static java.math.BigInteger.TEN;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surd.Options;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Verdict;

/** What is not the search itself: starting up, tiny inputs, a second thread, and very long numbers. */
final class OverheadBench {
    private static final int SMALL_INPUTS = 2000;
    private static final int STARTS = 30;

    private OverheadBench() {}

    static void run(Selection selection) {
        Table.header("what", "seconds", "beside", "seconds", "ratio");
        if (selection.has("start")) {
            startUp();
        }
        if (selection.has("small")) {
            Random random = new Random(4);
            small(
                    "roots of quartics",
                    () -> Double.parseDouble(
                            Case.random(4, BigInteger.valueOf(9), 20, random).value()),
                    Verdict.LIKELY,
                    selection.peers());
            small("random", random::nextDouble, Verdict.NONE, selection.peers());
        }
        for (Case row : Case.read("ladder.jsonl")) {
            if (selection.has("threads")
                    && List.of("radical-144", "poisson-128").contains(row.name())) {
                compare(
                        row.name() + ", one thread",
                        row.timedRun(Options.defaults(), Verdict.LIKELY),
                        "two threads",
                        row.timedRun(Options.defaults().withThreads(2), Verdict.LIKELY));
            }
        }
        if (selection.has("tall")) {
            compare("degree 4, 210,000 digits", tall(10), "21,000 digits", tall(1));
        }
    }

    private static DoubleSupplier tall(int scale) {
        return Case.random(4, TEN.pow(4000 * scale), 21_000 * scale, new Random(1))
                .timedRun(Options.defaults(), Verdict.LIKELY);
    }

    private static void compare(String name, DoubleSupplier run, String otherName, DoubleSupplier otherRun) {
        double[] seconds = Clock.inTurns(run, otherRun);
        Table.row(name, seconds[0], otherName, seconds[1], seconds[0] / seconds[1]);
    }

    private static void startUp() {
        double hello = median("Hello", "java", "-cp", "surd-bench/target/classes", Hello.class.getName());
        for (String job : List.of("11.937253933 --degree 2 --height 47", "3.14626436994198 --degree 4 --height 10")) {
            double whole = median("proved", ("./surd minpoly " + job).split(" ", -1));
            Table.row("`./surd minpoly " + job + "`", whole, "Java's hello world", hello, whole / hello);
        }
    }

    private static double median(String expected, String... command) {
        return IntStream.range(0, STARTS)
                .mapToDouble(run -> Clock.once(
                        () -> Peer.run("", Peer.LIMIT_SECONDS, command),
                        peer -> peer.output().contains(expected)))
                .sorted()
                .toArray()[STARTS / 2];
    }

    private static void small(String kind, DoubleSupplier source, Verdict expected, boolean peers) {
        double[] values = DoubleStream.generate(source).limit(SMALL_INPUTS).toArray();
        Options options = Options.defaults().withDegree(4);
        DoubleSupplier surd = () -> Clock.once(
                () -> Arrays.stream(values)
                        .filter(value ->
                                Surd.minpoly(Value.from(value), options).verdict() == expected)
                        .count(),
                found -> found > 0.9 * SMALL_INPUTS);
        DoubleSupplier pari = () -> peers
                ? Peer.pari("v=" + Arrays.toString(values), "apply(a->algdep(a,4,15),v)", "#result")
                        .seconds()
                : Double.NaN;
        compare("2,000 doubles at degree 4, " + kind, surd, "PARI's `algdep`", pari);
    }

    /** The least that a Java program can take. */
    public static final class Hello {
        private Hello() {}

        public static void main(String[] arguments) {
            System.out.println("Hello");
        }
    }
}
