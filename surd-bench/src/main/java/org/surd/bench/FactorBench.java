package org.surd.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surd.AlgebraicNumber;
import org.surd.FactorMethod;
import org.surd.Options;
import org.surd.Polynomial;
import org.surd.Surd;

/** Factoring: one variable beside PARI/GP, and many beside Rings. */
final class FactorBench {
    private static final List<Integer> PRIMES = List.of(2, 3, 5, 7, 11, 13, 17);

    private FactorBench() {}

    static void run(Selection selection) {
        Random random = new Random(6);
        Map<String, Polynomial> single = new LinkedHashMap<>();
        for (int degree : List.of(100, 300, 1000)) {
            single.put(
                    "random-" + degree,
                    product(
                            4,
                            () -> Polynomial.of(random.ints(degree / 4 + 1, -1000, 1000)
                                    .mapToObj(number -> BigInteger.valueOf(number == 0 ? 1 : number))
                                    .toList())));
        }
        List.of(360, 1001).forEach(order -> single.put("cyclotomic-" + order, Polynomial.parse("x^" + order + " - 1")));
        List.of(5, 6, 7).forEach(count -> single.put("swinnerton-dyer-" + (1 << count), swinnertonDyer(0, count)));
        single.put("swinnerton-dyer-32x32", swinnertonDyer(0, 5).multiply(swinnertonDyer(1, 5)));
        single.put("swinnerton-dyer-64x64", swinnertonDyer(0, 6).multiply(swinnertonDyer(1, 6)));
        compare(selection, single, "PARI", polynomial -> Peer.pari("p=" + polynomial, "factor(p)", "#result~"));
        Map<String, Polynomial> many = new LinkedHashMap<>();
        many.put("dense-2x10", product(2, () -> dense(10, random)));
        many.put("dense-4x5", product(4, () -> dense(5, random)));
        List.of(5, 10)
                .forEach(variables -> many.put("sparse-" + variables, product(3, () -> sparse(variables, random))));
        compare(selection, many, "Rings", RingsPeer::factor);
        Table.header("case", "`--method roots`");
        Map<String, Polynomial> byRoots = new TreeMap<>(Map.of(
                "random-90",
                product(
                        3,
                        () -> Polynomial.of(random.ints(31, 1, 100)
                                .mapToObj(BigInteger::valueOf)
                                .toList())),
                "dense-2x6",
                product(2, () -> dense(6, random))));
        byRoots.forEach((name, polynomial) -> {
            if (selection.has(name)) {
                Table.row(
                        name,
                        Clock.warm(
                                () -> Surd.factor(polynomial, Options.defaults().withFactorMethod(FactorMethod.ROOTS)),
                                Surd.factor(polynomial)::equals));
            }
        });
    }

    private static void compare(
            Selection selection, Map<String, Polynomial> cases, String peer, Function<Polynomial, Peer> peerFactors) {
        Table.header("case", "surd", peer, "surd / " + peer);
        List<Double> ratios = new ArrayList<>();
        cases.forEach((name, polynomial) -> {
            if (selection.has(name)) {
                double surd = Clock.warm(
                        () -> Surd.factor(polynomial),
                        factors -> !factors.factors().isEmpty());
                Peer other = selection.peers() ? peerFactors.apply(polynomial) : Peer.SKIPPED;
                Predicate<String> isRight =
                        Integer.toString(Surd.factor(polynomial).factors().size())::equals;
                ratios.add(surd / other.secondsIf(isRight));
                Table.row(name, surd, other.cell(isRight), surd / other.secondsIf(isRight));
            }
        });
        Table.row("geometric mean", "", "", Table.geometricMean(ratios));
    }

    private static Polynomial product(int count, Supplier<Polynomial> factor) {
        return Stream.generate(factor).limit(count).reduce(Polynomial::multiply).orElseThrow();
    }

    private static Polynomial swinnertonDyer(int first, int count) {
        return AlgebraicNumber.parse(PRIMES.subList(first, first + count).stream()
                        .map(prime -> "sqrt(" + prime + ")")
                        .collect(joining("+")))
                .minimalPolynomial()
                .polynomial();
    }

    private static Polynomial dense(int degree, Random random) {
        return Polynomial.parse(IntStream.rangeClosed(0, degree)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, degree - i)
                        .mapToObj(j -> "(" + (random.nextInt(199) - 99) + ")*x^" + i + "*y^" + j))
                .collect(joining("+")));
    }

    private static Polynomial sparse(int variables, Random random) {
        return Polynomial.parse(Stream.generate(() -> IntStream.range(0, variables)
                        .mapToObj(k -> "*x" + k + "^" + random.nextInt(4))
                        .collect(joining("", "(" + (random.nextInt(199) - 99) + ")", "")))
                .limit(12)
                .collect(joining("+", "1+", "")));
    }
}
