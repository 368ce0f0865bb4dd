package interlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of a program in a process of its own, to its end. */
public record Command(int status, String output) {
    static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar");

    public static Command interlab(Map<String, String> environment, Object... arguments) {
        return run(interlab(
                environment,
                List.of(),
                Stream.of(arguments).map(Object::toString).toList()));
    }

    static ProcessBuilder interlab(Map<String, String> environment, List<String> javaOptions, List<String> arguments) {
        // A short life does not repay the optimizing compiler.
        List<String> java = List.of(
                tool("java"),
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC");
        return with(
                environment,
                Stream.of(java, javaOptions, List.of("-jar", JAR.toString()), arguments)
                        .flatMap(List::stream)
                        .toList());
    }

    /** A developer's own settings, such as a real mail server, must not reach a test. */
    public static ProcessBuilder with(Map<String, String> environment, List<String> line) {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(line)).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("INTERLAB_") || name.startsWith("QUARKUS_"));
        builder.environment().putAll(environment);
        return builder;
    }

    public static Command run(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(process::destroy);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Command(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public Command ok() {
        assertThat(status).as(output).isZero();
        return this;
    }
}
