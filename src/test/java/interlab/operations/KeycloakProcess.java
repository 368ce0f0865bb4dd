package interlab.operations;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real Keycloak from its Maven distribution, started as docker/compose.yaml starts it. */
final class KeycloakProcess implements AutoCloseable {
    private static final Path LOG = Path.of("target/portals/keycloak.log");

    private final Process process;
    private final Thread reaper = new Thread(this::end);

    KeycloakProcess(List<String> arguments, Map<String, String> environment) throws IOException {
        Path home;
        try (Stream<Path> unpacked = Files.list(Path.of("target/keycloak"))) {
            home = unpacked.max(Comparator.naturalOrder()).orElseThrow();
        }
        Files.copy(
                Path.of("docker/interlab-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("interlab-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        List<String> line =
                new ArrayList<>(List.of("sh", home.resolve("bin/kc.sh").toString()));
        line.addAll(arguments);
        line.addAll(List.of("--db=dev-mem", "--http-host=127.0.0.1"));
        ProcessBuilder builder = Command.with(environment, line).redirectOutput(LOG.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    void awaitReady() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + Duration.ofMinutes(5).toNanos();
        while (!Files.readString(LOG).contains("Listening on")) {
            assertThat(!process.waitFor(300, TimeUnit.MILLISECONDS) && System.nanoTime() - deadline < 0)
                    .as(Files.readString(LOG))
                    .isTrue();
        }
    }

    private void end() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(reaper);
        end();
    }
}
