package org.surd.identify;

import java.util.List;
import java.util.stream.Stream;
import org.surd.ball.Ball;

/** A function of an algebraic number or of a short combination, such as log(1 + √2) or exp(−π/2). */
final class Functions implements Family {
    private record Outer(String function, String inverse) {}

    private static final List<Outer> OUTER = List.of(
            new Outer("log", "exp"),
            new Outer("exp", "log"),
            new Outer("atan", "tan"),
            new Outer("asin", "sin"),
            new Outer("acos", "cos"));

    /** The function may be multiplied by one of these; the plain function has half of the probability. */
    private static final List<String> MULTIPLIERS =
            List.of("1", "2", "4", "1/2", "1/4", "pi", "1/pi", "4*pi", "1/(2*pi)");

    @Override
    public Stream<Form> propose(Target target, Catalogue catalogue) {
        return OUTER.stream()
                .flatMap(outer -> MULTIPLIERS.stream().flatMap(multiplier -> {
                    boolean plain = multiplier.equals("1");
                    double cost = Costs.choice(OUTER.size()) + 2 + (plain ? 0 : Costs.choice(MULTIPLIERS.size() - 1));
                    return target
                            .times(Ball.UNIT.divide(catalogue.value(multiplier), Target.PRECISION))
                            .map(outer.inverse)
                            .stream()
                            .flatMap(inner -> Stream.concat(
                                    AlgebraicMultiples.algebraic(inner),
                                    Catalogue.unions(plain ? catalogue.all() : List.of(), 3, 1)
                                            .flatMap(basis -> Combinations.over(inner, basis))))
                            .map(form -> new Form(
                                    times(multiplier, outer.function + "(" + form.text() + ")"), form.cost() + cost));
                }));
    }

    private static String times(String multiplier, String call) {
        return multiplier.startsWith("1") ? call + multiplier.substring(1) : multiplier + "*" + call;
    }
}
