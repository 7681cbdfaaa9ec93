package org.surd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorTest {
    private static final Options BY_ROOTS = Options.defaults().withFactorMethod(FactorMethod.ROOTS);

    /** Irreducible by Eisenstein's criterion at 3, whatever the other variables are. */
    private static Polynomial irreducible(int degree, int parameters, Random random) {
        StringBuilder text =
                new StringBuilder((1 + 3 * random.nextInt(3)) + "*x^" + degree + " + " + (3 + 9 * random.nextInt(5)));
        for (int term = 0; term < 2 * degree; term++) {
            text.append(" + 9*(").append(random.nextInt(21) - 10).append(")*x^").append(random.nextInt(degree));
            IntStream.range(0, parameters)
                    .forEach(k -> text.append("*y").append(k).append('^').append(random.nextInt(3)));
        }
        return Polynomial.parse(text.toString());
    }

    @ParameterizedTest
    @CsvSource({"0, 12, 40", "1, 4, 25", "2, 3, 12", "5, 2, 6"})
    void bothMethodsRecoverPlantedFactors(int parameters, int maxDegree, int trials) {
        Random random = new Random(parameters);
        for (int trial = 0; trial < trials; trial++) {
            Map<Polynomial, Integer> planted = new HashMap<>();
            Polynomial product = Polynomial.parse("-5/7");
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                Polynomial factor = irreducible(1 + random.nextInt(maxDegree), parameters, random);
                for (int copies = random.nextInt(4) == 0 ? 2 : 1; copies > 0; copies--) {
                    planted.merge(factor.gcd(factor), 1, Integer::sum);
                    product = product.multiply(factor);
                }
            }
            Factorization found = Surd.factor(product);
            assertThat(found.factors().stream()
                            .collect(Collectors.toMap(
                                    Factorization.Factor::polynomial, Factorization.Factor::multiplicity)))
                    .as("%s", product)
                    .isEqualTo(planted);
            assertThat(Polynomial.parse(found.toString())).isEqualTo(product);
            assertThat(Surd.factor(product, BY_ROOTS)).isEqualTo(found);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0",
                "-3/4 | -3/4",
                "-x | -x",
                "x^2/4 - 1/9 | 1/36*(3*x - 2)*(3*x + 2)",
                "x^4 - 10*x^2 + 1 | x^4 - 10*x^2 + 1",
                "x^3 - 3*x*y^2 + 2*y^3 | (x - y)^2*(x + 2*y)",
                "x^6*y^3 - 8*z^9 | (x^2*y - 2*z^3)*(x^4*y^2 + 2*x^2*y*z^3 + 4*z^6)",
                "a*b + a*c + b^2 + b*c | (a + b)*(b + c)",
                "x^4 - 2*x^2*(y + z) + (y - z)^2 | x^4 - 2*x^2*y - 2*x^2*z + y^2 - 2*y*z + z^2"
            })
    void factorsKnownPolynomials(String polynomial, String factored) {
        assertThat(Surd.factor(Polynomial.parse(polynomial)))
                .hasToString(factored)
                .isEqualTo(Surd.factor(Polynomial.parse(polynomial), BY_ROOTS));
    }

    @Test
    void manyModularFactorsAreRecombined() {
        Polynomial first = AlgebraicNumber.parse("√2 + √3 + √5 + √7 + √11 + √13")
                .minimalPolynomial()
                .polynomial();
        Polynomial second = AlgebraicNumber.parse("√2 + √3 + √5 + √7 + √17")
                .minimalPolynomial()
                .polynomial();
        assertThat(Surd.factor(first.multiply(second)).factors())
                .map(Factorization.Factor::polynomial)
                .containsExactly(second, first);
        assertThat(Surd.factor(Polynomial.parse("x^1000*y^1000 - 1")).factors()).hasSize(16);
    }

    @Test
    void gcdAndSquareFreeParts() {
        Polynomial product = Polynomial.parse("6*(x - y)^2*(x + y)^2*(x*y + 1)");
        assertThat(product.gcd(Polynomial.parse("4*(y - x)^3*z"))).isEqualTo(Polynomial.parse("(x - y)^2"));
        assertThat(product.squareFree()).hasToString("6*(x*y + 1)*(x^2 - y^2)^2");
    }

    /** The resultant of c·Π(x − r) and g is c^deg g · Π g(r). */
    @Test
    void resultantsAreProductsOverRoots() {
        Random random = new Random(9);
        for (int trial = 0; trial < 60; trial++) {
            String parameter = trial % 2 == 0 ? "y" : "3";
            int degree = 1 + random.nextInt(7);
            String other = "(" + parameter + " - 1)*X^" + degree
                    + IntStream.range(0, degree)
                            .mapToObj(power -> " + (" + (random.nextInt(5) - 2) + ")*X^" + power)
                            .collect(joining());
            List<String> roots = Stream.generate(
                            () -> "(" + random.nextInt(3) + "*" + parameter + " - " + random.nextInt(9) + "/2)")
                    .limit(1 + random.nextInt(7))
                    .toList();
            Polynomial first = Polynomial.parse(
                    roots.stream().map(root -> "*(x - " + root + ")").collect(joining("", parameter, "")));
            Polynomial expected = Polynomial.parse(roots.stream()
                    .map(root -> "*(" + other.replace("X", root) + ")")
                    .collect(joining("", parameter + "^" + degree, "")));
            assertThat(Surd.resultant(first, Polynomial.parse(other.replace('X', 'x')), "x"))
                    .as("%s, %s", first, other)
                    .isEqualTo(expected);
        }
    }

    @Test
    void rootsAreEnclosedApartWithTheirMultiplicities() {
        assertThat(Surd.roots(Polynomial.parse("(x - 1)^2*(x^2 + 1)*x^3"), 3))
                .map(root -> root + " " + root.multiplicity())
                .containsExactly("0 3", "1.00 2", "-1.00*i 1", "1.00*i 1");
        assertThat(Surd.roots(Polynomial.parse("10^400*x^2 - x - 10^-400"), 5))
                .map(Root::toString)
                .containsExactly("-6.1803e-401", "1.6180e-400");
        List<Root> cluster = Surd.roots(Polynomial.parse("(x - 1)*(x - 1 - 10^-30)"), 5);
        assertThat(cluster.get(0).re().add(cluster.get(0).radius()))
                .isLessThan(cluster.get(1).re().subtract(cluster.get(1).radius()))
                .isGreaterThan(BigDecimal.ONE);
        List<Root> many = Surd.roots(Polynomial.parse("x^40 - 3*x^39 - 2*(1000*x - 1)^2"), 30);
        assertThat(many).hasSize(40);
        assertThat(many.stream()
                        .map(Root::re)
                        .reduce(BigDecimal.valueOf(-3), BigDecimal::add)
                        .abs())
                .isLessThan(new BigDecimal("1e-27"));
    }
}
