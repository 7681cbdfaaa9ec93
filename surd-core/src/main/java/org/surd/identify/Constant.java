package org.surd.identify;

import java.util.List;
import org.surd.ball.Ball;

/** A named number, and the cost of choosing it from the {@link Catalogue}. */
record Constant(String text, Ball value, double cost) {
    static final Constant UNIT = new Constant("1", Ball.UNIT, 2);

    static List<Ball> values(List<Constant> constants) {
        return constants.stream().map(Constant::value).toList();
    }

    /** The product with a square root or another constant, which costs as much as both. */
    Constant times(Constant other) {
        return new Constant(
                text.equals("1") ? other.text : other.text + "*" + text,
                value.multiply(other.value, Target.PRECISION),
                cost + other.cost);
    }
}
