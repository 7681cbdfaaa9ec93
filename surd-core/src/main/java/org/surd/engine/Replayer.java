package org.surd.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
/**
 * Applies recorded steps to the transform: at once, or on a second thread while the first goes on with the factor.
 * The arithmetic is exact, so both ways give the same transform.
 */
final class Replayer implements AutoCloseable {
    private static final int RING = 16;
    private static final int SPINS_BEFORE_YIELD = 20_000;

    private final Transform transform;
    private final Steps[] ring;
    private final boolean threaded;
    private final AtomicInteger submitted = new AtomicInteger();
    private final AtomicInteger applied = new AtomicInteger();
    private volatile boolean closed;
    private volatile boolean failed;

    Replayer(Transform transform, int size, boolean threaded) {
        this.transform = transform;
        this.threaded = threaded;
        ring = new Steps[threaded ? RING : 1];
        Arrays.setAll(ring, slot -> new Steps(size));
        if (threaded) {
            Thread thread = new Thread(this::work, "surd-transform");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** The record that the next steps go into. */
    Steps open() {
        return ring[submitted.get() & (ring.length - 1)];
    }

    /** Hands over the open record if there is a thread to take it. */
    void offer() {
        if (threaded) {
            submit();
        }
    }

    void submit() {
        if (threaded) {
            awaitBacklog(submitted.incrementAndGet(), RING - 1);
        } else {
            transform.apply(ring[0]);
        }
    }

    /** Waits until the transform reflects every submitted step. */
    void drain() {
        awaitBacklog(submitted.get(), 0);
    }

    private void awaitBacklog(int count, int backlog) {
        for (int spins = 0; count - applied.get() > backlog; spins++) {
            if (failed) {
                throw new IllegalStateException("the second thread of the search failed");
            }
            pause(spins);
        }
    }

    private void work() {
        try {
            for (int spins = 0; !closed; spins++) {
                int next = applied.get();
                if (next == submitted.get()) {
                    pause(spins);
                } else {
                    transform.apply(ring[next & (RING - 1)]);
                    applied.set(next + 1);
                    spins = 0;
                }
            }
        } finally {
            failed = !closed;
        }
    }

    /** Hand-overs come every few microseconds, too often to sleep between them. */
    private static void pause(int spins) {
        if (spins >= 0 && spins < SPINS_BEFORE_YIELD) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(20_000);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
