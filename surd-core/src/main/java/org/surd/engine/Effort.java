package org.surd.engine;

/**
 * What a search may use.
 *
 * @param threads how many threads
 * @param gamma PSLQ's parameter, above √(4/3); smaller values reduce more strongly
 * @param timed whether a clock, and not the default amount of work, ends an open-ended search
 */
public record Effort(int threads, double gamma, boolean timed) {
    public static final Effort DEFAULT = new Effort(1, Engine.DEFAULT_GAMMA, false);

    /** A few seconds' worth of the engine's steps. */
    private static final long DEFAULT_WORK = 3_000_000_000L;

    /** The work after which an open-ended search gives up. */
    public long allowance() {
        return timed ? Long.MAX_VALUE / 2 : DEFAULT_WORK;
    }
}
