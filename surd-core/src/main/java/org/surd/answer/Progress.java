package org.surd.answer;

/** A report from a running search. The figures are estimates. Only surd implements this interface. */
public interface Progress {
    /** How many terms the search has: the degree plus one, for a polynomial. */
    int terms();

    /** The digits consumed so far. */
    double digitsConsumed();

    /** The digits that this search can consume. */
    double digitsAvailable();

    /** log10 of the smallest residual, relative to the largest term. */
    double log10Residual();

    /** log10 of the height below which there is no relation. */
    double log10ExcludedHeight();
}
