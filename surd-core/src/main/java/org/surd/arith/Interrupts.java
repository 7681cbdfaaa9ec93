package org.surd.arith;

import java.util.concurrent.CancellationException;

/** The one way in which long computations stop. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws {@link CancellationException} if this thread was interrupted; the flag stays set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
