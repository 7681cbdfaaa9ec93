package org.surd.cli;

import static java.math.BigInteger.ONE;

import org.jspecify.annotations.Nullable;
import org.surd.Value;
import org.surd.answer.InputException;

/** A command whose input is a number with an accuracy. */
abstract class ValueJob extends Job {
    private @Nullable String error;
    private @Nullable String digits;
    private boolean exact;
    private @Nullable Integer offset;

    ValueJob() {
        this(true);
    }

    /** A command for which --digits means something else offers neither that nor --error. */
    ValueJob(boolean takesAccuracy) {
        if (takesAccuracy) {
            syntax.option("--error", "E", "The value is right to within this absolute error.", text -> error = text);
            syntax.option(
                    "--digits", "d", "The value is right to this many significant digits.", text -> digits = text);
        }
        syntax.flag("--exact", "A decimal is exactly the fraction that it spells.", () -> exact = true);
        syntax.option(
                "--offset",
                "k",
                "The value is a list of digits, of which this many come before the point.",
                text -> offset = Numbers.whole("--offset", text));
    }

    @Override
    void check() {
        if ((error != null ? 1 : 0) + (digits != null ? 1 : 0) + (exact ? 1 : 0) > 1) {
            throw new InputException("give only one of --error, --digits and --exact");
        }
        if (error != null || digits != null) {
            withAccuracy(Value.of(ONE));
        }
    }

    final Value value(String text) {
        return withAccuracy(offset == null ? Value.parse(text) : Value.parseDigits(text, offset));
    }

    final Value withAccuracy(Value value) {
        if (error != null) {
            return value.withError(Numbers.size("--error", error));
        }
        return digits != null ? value.withDigits(Numbers.count("--digits", digits)) : exact ? value.exactly() : value;
    }
}
