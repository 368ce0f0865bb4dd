package interlab.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs PostgreSQL's programs, untouched by the caller's locale and {@code PG*} variables. */
final class Programs {
    /** PostgreSQL refuses to run as root. In a new user namespace, root appears as nobody and keeps its files. */
    private static final List<String> AS_NOBODY = List.of("unshare", "-U");

    private final Path bin;
    private final List<String> prefix;

    private Programs(Path bin, List<String> prefix) {
        this.bin = bin;
        this.prefix = prefix;
    }

    record Outcome(boolean succeeded, String output) {}

    static Programs in(Path bin) throws IOException {
        if (!outcome(new ProcessBuilder("id", "-u")).output().strip().equals("0")) {
            return new Programs(bin, List.of());
        }
        if (!canHideRoot()) {
            throw new StartupException("PostgreSQL refuses to run as root. Run Interlab as an ordinary user.");
        }
        return new Programs(bin, AS_NOBODY);
    }

    /** The path goes by variable and working directory, because pg_ctl hands its arguments to a shell. */
    Outcome run(String program, Path cluster, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(bin.resolve(program).toString());
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(cluster.toFile().getParentFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", "/usr/bin:/bin");
        environment.put("LC_ALL", "C");
        environment.put("TZ", "UTC");
        environment.put("PGDATA", cluster.toString());
        return outcome(builder);
    }

    /** The line of a program's output or the server's log that best says what went wrong. */
    static String complaint(String output) {
        List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
        return lines.stream()
                .filter(line -> line.matches(".*(FATAL|PANIC|error):.*"))
                .findFirst()
                .orElse(lines.isEmpty() ? "it gave no reason" : lines.get(lines.size() - 1))
                .replaceFirst("^.*?(FATAL|PANIC|error): *", "");
    }

    private static boolean canHideRoot() {
        List<String> command = new ArrayList<>(AS_NOBODY);
        command.add("true");
        try {
            return outcome(new ProcessBuilder(command)).succeeded();
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static Outcome outcome(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        // Not interruptible: a server abandoned half started or half stopped helps nobody.
        return new Outcome(process.onExit().join().exitValue() == 0, output);
    }
}
