package interlab.cli.database;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Brings a server that died back on the same port, since no service manager looks after an embedded one. */
final class Watchdog {
    private final Server server;
    private final int port;
    private final CountDownLatch dismissed = new CountDownLatch(1);
    private final CompletableFuture<Boolean> gone = new CompletableFuture<>();
    private boolean failing;

    private Watchdog(Server server, int port) {
        this.server = server;
        this.port = port;
    }

    static Watchdog watch(Server server, int port) {
        Watchdog watchdog = new Watchdog(server, port);
        Thread thread = new Thread(watchdog::patrol, "database-watchdog");
        thread.setDaemon(true);
        thread.start();
        return watchdog;
    }

    /** Waits for a restart that is under way, so that none follows the caller's stop. */
    void dismiss() {
        dismissed.countDown();
        gone.join();
    }

    private void patrol() {
        try {
            while (!dismissed.await(1, TimeUnit.SECONDS)) {
                revive();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            gone.complete(true);
        }
    }

    private void revive() {
        try {
            if (!server.isRunning()) {
                server.restartOn(port);
                System.err.println("interlab: The database had stopped, and is running again.");
            }
            failing = false;
        } catch (IOException | StartupException e) {
            if (!failing) {
                System.err.println("interlab: The database has stopped; still trying to start it. " + e.getMessage());
            }
            failing = true;
        }
    }
}
