package org.surd.engine;

/** Hears from a running engine, on the thread that drives it. */
public interface Observer {
    Observer NONE = (weight, log2Residual, log2Shortest) -> {};

    /** After each round: the smallest residual, and the smallest Gram–Schmidt length, below which no relation lies. */
    void round(int weight, double log2Residual, double log2Shortest);

    /** Whenever the engine's basis is up to date and a run restarted from it would take the same course. */
    default void rest() {}
}
