package org.surd.ball;

/** A ball was too wide for an operation: it held a pole, or straddled a branch cut. More precision may cure it. */
public final class Imprecise extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    public Imprecise(String message) {
        super(message);
    }
}
