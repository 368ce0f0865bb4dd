package interlab.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Holds the JVM after a signal until the main thread has closed what it opened. Shutdown hooks run in no order, so
 * one that stopped the database could do so under the framework's last transactions.
 */
final class OrderlyExit implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 90;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean begun;

    private OrderlyExit() {}

    static OrderlyExit arrange() {
        OrderlyExit exit = new OrderlyExit();
        Runtime.getRuntime().addShutdownHook(new Thread(exit::awaitClose, "orderly-exit"));
        return exit;
    }

    boolean hasBegun() {
        return begun;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void awaitClose() {
        begun = true;
        try {
            if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("interlab: The portal did not stop in time. The next start will stop its database.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
