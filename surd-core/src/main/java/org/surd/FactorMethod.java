package org.surd;

/** How to factor. The result is the same. */
public enum FactorMethod {
    /** The fastest sound route: modular factors, lifted and recombined. */
    AUTO,
    /** The paper's route: minimal polynomials of approximate roots. */
    ROOTS
}
