package org.surd.factor;

/** How a square-free polynomial is split once degree patterns have failed to show it irreducible. */
public enum Method {
    /** Hensel lifting and lattice recombination. */
    AUTO,
    /** The paper's way: minimal polynomials of approximate roots. */
    ROOTS
}
