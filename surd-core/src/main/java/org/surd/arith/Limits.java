package org.surd.arith;

import org.surd.answer.InputException;

/** The sizes beyond which input is refused at once. */
public final class Limits {
    public static final int DIGITS = 10_000_000;
    public static final int EXPONENT = 10_000_000;
    public static final int SEARCH_TERMS = 2_000;
    public static final int DEGREE = 100_000;
    public static final int POLYNOMIAL_TERMS = 10_000_000;
    public static final int NESTING = 1_000;

    private Limits() {}

    /** Refuses an exact result of about this many bits if it would pass the limit on digits. */
    public static void checkBits(double bits) {
        if (bits > (DIGITS + 1) * Integers.BITS_PER_DIGIT) {
            throw new InputException("an exact result would have more than 10,000,000 digits, which is the limit");
        }
    }

    public static void checkSearchTerms(long terms) {
        if (terms > SEARCH_TERMS) {
            throw new InputException("a search of " + terms + " terms is beyond the limit of 2,000");
        }
    }

    public static void checkDegree(double degree) {
        if (degree > DEGREE) {
            throw new InputException("a polynomial of degree above 100,000 is beyond the limit");
        }
    }
}
