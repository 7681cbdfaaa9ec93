package org.surd.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Applies recorded steps to the transform: at once, or on a second thread while the first goes on with the factor. The
 * arithmetic is exact, so both ways give the same transform.
 */
final class Replayer implements AutoCloseable {
    private static final int RING = 16;
    private static final int SPINS_BEFORE_YIELD = 5_000;
    private static final int SPINS_BEFORE_HELPING = 3_000;

    private final Transform transform;
    private final Steps[] ring;
    private final @Nullable Runnable[] tasks = new Runnable[RING];
    private final boolean threaded;
    private final AtomicInteger submitted = new AtomicInteger();
    private final AtomicInteger applied = new AtomicInteger();
    private final AtomicBoolean busy = new AtomicBoolean();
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

    /** Runs a task after every submitted step, on the thread that has the transform in its cache, and waits for it. */
    void finish(Runnable task) {
        if (threaded) {
            tasks[submitted.get() & (RING - 1)] = task;
            awaitBacklog(submitted.incrementAndGet(), 0);
        } else {
            task.run();
        }
    }

    private void awaitBacklog(int count, int backlog) {
        for (int spins = 0; count - applied.get() > backlog; spins++) {
            if (failed) {
                throw new IllegalStateException("the second thread of the search failed");
            }
            // On a busy machine the second thread may not be running at all.
            if (spins < SPINS_BEFORE_HELPING || !applyNext()) {
                pause(spins);
            }
        }
    }

    /** Applies the oldest record, unless there is none or the other thread is at it. */
    private boolean applyNext() {
        if (applied.get() == submitted.get() || !busy.compareAndSet(false, true)) {
            return false;
        }
        int next = applied.get();
        if (next != submitted.get()) {
            int slot = next & (RING - 1);
            transform.apply(ring[slot]);
            Runnable task = tasks[slot];
            tasks[slot] = null;
            if (task != null) {
                task.run();
            }
            applied.set(next + 1);
        }
        busy.set(false);
        return true;
    }

    private void work() {
        try {
            for (int spins = 0; !closed; spins = applyNext() ? 0 : spins + 1) {
                pause(spins);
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
