package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.cli.database.EmbeddedDatabase;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged portal in a process of its own, as an operator runs it. */
public final class PortalProcess implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("is ready at \\S+\\R");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path data;
    private final int port;
    private final ProcessBuilder builder;
    private final Thread reaper = new Thread(this::end);
    private Process process;
    private Thread reader;
    private ByteArrayOutputStream output;

    /** {@code data} is null with an external database. */
    private PortalProcess(ProcessBuilder builder, int port, Path data) {
        this.builder = builder;
        this.port = port;
        this.data = data;
        builder.command().add("--port=" + port);
        if (data != null) {
            builder.command().add("--data=" + data);
        }
    }

    public static PortalProcess serve(Path data, Map<String, String> environment, String... javaOptions) {
        return new PortalProcess(
                        Command.interlab(environment, List.of(javaOptions), List.of("serve")), freePort(), data)
                .open();
    }

    public static PortalProcess node(int port, Map<String, String> environment, String... javaOptions) {
        return new PortalProcess(Command.interlab(environment, List.of(javaOptions), List.of("serve")), port, null)
                .open();
    }

    public static PortalProcess demo(Path data, Map<String, String> environment) {
        return new PortalProcess(Command.interlab(environment, List.of(), List.of("demo")), freePort(), data).open();
    }

    /** Started by a script, in a folder of its own. */
    public static PortalProcess through(String launcher, Path folder, Map<String, String> environment) {
        return new PortalProcess(
                        Command.with(environment, new ArrayList<>(List.of(launcher, "serve")))
                                .directory(folder.toFile()),
                        freePort(),
                        folder.resolve("data"))
                .open();
    }

    /** Where it listens, without a trailing slash. */
    public String url() {
        return "http://127.0.0.1:" + port;
    }

    /** Standard output and error since the latest start. */
    public String output() {
        return output.toString(UTF_8);
    }

    /** The first match in the output. Fails with that output once no match can be expected. */
    public MatchResult awaitOutput(Pattern pattern) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            boolean moreMayCome = reader.isAlive() && System.nanoTime() - deadline < 0;
            Matcher matcher = pattern.matcher(output());
            if (matcher.find()) {
                return matcher.toMatchResult();
            }
            if (!moreMayCome) {
                throw new AssertionError("The portal never printed " + pattern + ". It printed:\n" + output());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** SIGKILL to the JVM alone: its database lives on, as after a crash. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    public void stop() {
        terminate();
    }

    /** Starts again on the same port and directory, after an orderly stop if it still runs. */
    public void restart() {
        terminate();
        start();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(reaper);
        end();
    }

    private PortalProcess open() {
        Runtime.getRuntime().addShutdownHook(reaper);
        try {
            start();
            return this;
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    private void start() {
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        output = new ByteArrayOutputStream();
        reader = copyInBackground(process.getInputStream(), output);
        awaitOutput(READY);
    }

    private void end() {
        boolean orderly = terminate();
        keepLog();
        if (!orderly && data != null && Files.exists(data.resolve("database/cluster/postmaster.pid"))) {
            // A start stops the orphaned server, and knows how to tell it from a stranger.
            EmbeddedDatabase.start(data.resolve("database")).close();
        }
    }

    private void keepLog() {
        try {
            if (output != null) {
                Files.write(
                        Files.createDirectories(Path.of("target/portals")).resolve(port + ".log"),
                        output.toByteArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns false if the JVM died of SIGKILL, and so could not stop its database. */
    private boolean terminate() {
        if (process == null) {
            return true;
        }
        // Through the handle, since Process.destroy closes the pipe and loses the last lines.
        process.toHandle().destroy();
        try {
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                kill();
            }
            reader.join();
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
        }
        return process.exitValue() != 128 + 9;
    }

    private static Thread copyInBackground(InputStream from, ByteArrayOutputStream to) {
        Thread thread = new Thread(() -> {
            try (from) {
                from.transferTo(to);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
