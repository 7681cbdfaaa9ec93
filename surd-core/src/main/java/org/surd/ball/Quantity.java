package org.surd.ball;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.surd.arith.Integers;

/**
 * A value to search with: its box, and wider readings of it in case the last digits are wrong.
 *
 * @param box the numbers that the value stands for
 * @param loosened the box at each level from 1 to {@link #LOOSE_LEVELS}; empty where a level does not apply
 * @param approximatesPoint whether the box only encloses one exact number, so that a fit in it proves nothing
 */
public record Quantity(Box box, IntFunction<Optional<Box>> loosened, boolean approximatesPoint) {
    public static final int LOOSE_LEVELS = 5;

    /** A value whose accuracy was stated. */
    public static Quantity of(Box box) {
        return new Quantity(box, level -> Optional.empty(), false);
    }

    public static Quantity approximating(Box enclosure) {
        return new Quantity(enclosure, level -> Optional.empty(), !enclosure.isPoint());
    }

    /** The share of the odds that goes to the fits at one level, so that they hold over all levels at once. */
    public static double share(int level) {
        return level == 0 ? 0.75 : 0.25 / LOOSE_LEVELS;
    }

    /** The box at a level, where 0 is the value as given. */
    public Optional<Box> at(int level) {
        return level == 0 ? Optional.of(box) : loosened.apply(level);
    }

    /** Applies a function that returns an enclosure of a box's image. A level too wide for it is dropped. */
    public Quantity map(UnaryOperator<Box> enclosure) {
        return new Quantity(
                enclosure.apply(box),
                level -> {
                    try {
                        return loosened.apply(level).map(enclosure);
                    } catch (Imprecise tooWide) {
                        return Optional.empty();
                    }
                },
                approximatesPoint);
    }

    /** The significant digits that the box fixes. */
    public int digits() {
        return digits(box);
    }

    public static int digits(Box box) {
        return box.isPoint() ? 0 : (int) Math.max(0, (box.log2Abs() - box.log2Radius()) / Integers.BITS_PER_DIGIT + 1);
    }
}
