package org.surd.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Applies recorded steps to the transform: at once, or on a second thread while the first goes on with the factor. The
 * arithmetic is exact, so both ways give the same transform.
 */
final class Replayer implements AutoCloseable {
    private static final int RING = 8;
    private static final int SPINS_BEFORE_YIELD = 20_000;
    private static final int SPINS_BEFORE_HELPING = 3_000;

    // Places in the shared state, far enough apart that no two are on one cache line.
    private static final int SUBMITTED = 32;
    private static final int APPLIED = 64;
    private static final int BUSY = 96;
    private static final int CLOSED = 128;
    private static final int FAILED = 160;

    private final Transform transform;
    private final Steps[] ring;
    private final boolean threaded;
    private final AtomicIntegerArray shared;

    // The first thread's copies of the counters, since reading what another core wrote is slow.
    private int submitted;
    private int seenApplied;

    Replayer(Transform transform, int size, boolean threaded) {
        this.transform = transform;
        this.threaded = threaded;
        ring = new Steps[threaded ? RING : 1];
        Arrays.setAll(ring, slot -> new Steps(size));
        shared = new AtomicIntegerArray(threaded ? FAILED + 32 : 0);
        if (threaded) {
            Thread thread = new Thread(this::work, "surd-transform");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** The record that the next steps go into. */
    Steps open() {
        return ring[submitted & (ring.length - 1)];
    }

    void submit() {
        if (threaded) {
            shared.lazySet(SUBMITTED, ++submitted);
            await(submitted - (RING - 1));
        } else {
            open().replay(transform);
        }
    }

    /**
     * Queues a task after the steps so far, for the thread that has the transform in its cache. Returns a ticket for
     * {@link #await}.
     */
    int then(Runnable task) {
        open().endWith(task);
        submit();
        return submitted;
    }

    /** Waits until the task with this ticket, and all before it, are done. */
    void await(int ticket) {
        for (int spins = 0; ticket - seenApplied > 0; spins++) {
            if (shared.get(FAILED) != 0) {
                throw new IllegalStateException("the second thread of the search failed");
            }
            // On a busy machine the second thread may not be running at all.
            if (spins < SPINS_BEFORE_HELPING || !applyNext(shared)) {
                pause(spins);
            }
            seenApplied = shared.get(APPLIED);
        }
    }

    /** Applies the oldest record, unless there is none or the other thread is at it. */
    private boolean applyNext(AtomicIntegerArray state) {
        if (state.get(APPLIED) == state.get(SUBMITTED) || state.get(BUSY) != 0 || !state.compareAndSet(BUSY, 0, 1)) {
            return false;
        }
        int next = state.get(APPLIED);
        if (next != state.get(SUBMITTED)) {
            ring[next & (RING - 1)].replay(transform);
            state.set(APPLIED, next + 1);
        }
        state.set(BUSY, 0);
        return true;
    }

    private void work() {
        AtomicIntegerArray state = shared; // spinning on the field would slow the first thread's writes beside it
        try {
            for (int spins = 0; state.get(CLOSED) == 0; spins = applyNext(state) ? 0 : spins + 1) {
                pause(spins);
            }
        } finally {
            state.set(FAILED, 1 - state.get(CLOSED));
        }
    }

    /** Hand-overs come every hundred microseconds or so, too often to sleep between them. */
    private static void pause(int spins) {
        if (spins >= 0 && spins < SPINS_BEFORE_YIELD) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(20_000);
        }
    }

    @Override
    public void close() {
        if (threaded) {
            shared.set(CLOSED, 1);
        }
    }
}
