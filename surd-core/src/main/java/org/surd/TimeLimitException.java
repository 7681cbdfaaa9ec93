package org.surd;

/** The time limit passed during a computation that has no undecided answer to give. */
public final class TimeLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeLimitException() {
        super("the time limit passed");
    }
}
