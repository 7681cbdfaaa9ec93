package org.surd.factor;

import static java.math.BigInteger.ONE;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surd.certificate.Irreducibility;
import org.surd.modular.DegreePatterns;
import org.surd.poly.Cyclotomic;
import org.surd.poly.IntPoly;
import org.surd.poly.PolyGcd;

/** Factors polynomials in one variable. Every factor is primitive and proved irreducible. */
public final class Univariate {
    private Univariate() {}

    /** The distinct irreducible factors of a polynomial that is not zero, in order. */
    public static List<IntPoly> distinctFactors(IntPoly polynomial) {
        return List.copyOf(factor(polynomial, Method.AUTO).keySet());
    }

    /** The irreducible factors, in order, with their multiplicities. */
    public static SortedMap<IntPoly, Integer> factor(IntPoly polynomial, Method method) {
        SortedMap<IntPoly, Integer> factors = new TreeMap<>();
        int zeros = IntStream.rangeClosed(0, polynomial.degree())
                .filter(i -> polynomial.get(i).signum() != 0)
                .findFirst()
                .orElseThrow();
        if (zeros > 0) {
            factors.put(IntPoly.X, zeros);
        }
        IntPoly rest = (zeros == 0
                        ? polynomial
                        : IntPoly.from(polynomial.degree() + 1 - zeros, i -> polynomial.get(i + zeros)))
                .primitive();
        if (rest.terms() == 2 && rest.height().equals(ONE)) {
            int degree = rest.degree();
            boolean plus = rest.get(0).signum() > 0;
            IntStream.rangeClosed(1, 2 * degree)
                    .filter(order -> 2 * degree % order == 0 && (degree % order != 0) == plus)
                    .forEach(order -> factors.put(Cyclotomic.of(order), 1));
        } else {
            PolyGcd.squareFree(rest)
                    .forEach((multiplicity, part) ->
                            splitSquareFree(part, method).forEach(factor -> factors.put(factor, multiplicity)));
        }
        return factors;
    }

    /** The factors of a primitive square-free polynomial. */
    static List<IntPoly> splitSquareFree(IntPoly polynomial, Method method) {
        if (polynomial.degree() == 1) {
            return List.of(polynomial);
        }
        DegreePatterns patterns = DegreePatterns.survey(polynomial);
        if (patterns.showIrreducible()) {
            return List.of(polynomial);
        }
        if (method == Method.AUTO) {
            return Recombination.run(polynomial, patterns.best()).factors();
        }
        return RootFactor.find(polynomial, patterns)
                .map(factor -> Stream.of(factor, polynomial.divide(factor).orElseThrow())
                        .flatMap(part -> splitSquareFree(part, method).stream())
                        .toList())
                .orElse(List.of(polynomial));
    }

    /** A reason that the verifier can check, for a polynomial known to be irreducible. */
    public static Irreducibility witness(IntPoly irreducible) {
        DegreePatterns patterns = DegreePatterns.survey(irreducible);
        return patterns.showIrreducible()
                ? new Irreducibility.ByDegrees(patterns.primes())
                : Recombination.run(irreducible, patterns.best()).reason();
    }
}
