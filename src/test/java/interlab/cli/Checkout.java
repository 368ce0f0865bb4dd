package interlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The real launcher in a tiny project, with scripts in place of Java and Maven that report how they were called. */
final class Checkout {
    /** The "jar" lists the sources that it was built from. */
    private static final String MAVEN = """
            echo "$* browser=$INTERLAB_BROWSER" >>"$CALLS"
            if [ -e src/main/broken ]; then echo "$PWD/src/main/broken: error"; exit 1; fi
            sleep "${BUILD_SECONDS:-0}"
            mkdir -p target/quarkus-app && ls src/main >target/quarkus-app/quarkus-run.jar
            """;

    private static final String JAVA = """
            if [ "$1" = -fullversion ]; then echo "openjdk full version \\"${VERSION:-17.0.1}\\"" >&2; exit; fi
            case " $* " in *" -jar "*) ;; *) exit 1 ;; esac
            while [ "$1" != -jar ]; do shift; done
            jar=$2; shift 2
            echo "$$ in $(pwd -P)"
            if [ "$1" = serve ]; then read -r go; fi
            printf '<%s>' "$@"; echo; cat "$jar"
            """;

    final Path root;
    final Path tools;
    final Map<String, String> environment = new HashMap<>();
    private final Path folder;

    record Result(int status, String out, String err) {}

    Checkout(Path folder) throws IOException {
        this.folder = folder;
        root = folder.resolve("my checkout");
        tools = folder.resolve("jdk/bin");
        write("pom.xml", "");
        write("src/main/First", "");
        Files.createDirectories(root.resolve("src/launcher"));
        try (Stream<Path> parts = Files.list(Path.of("src/launcher"))) {
            for (Path file :
                    Stream.concat(Stream.of(Path.of("interlab")), parts).toList()) {
                Files.copy(file, root.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        tool("mvn", MAVEN);
        tool("java", JAVA);
        tool("javac", "");
        tool("chromium", "");
        environment.put("PATH", tools + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
        environment.put("HOME", folder.toString());
        environment.put("CALLS", Files.createFile(folder.resolve("calls")).toString());
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/interlab"));
    }

    void write(String file, String content) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), content);
    }

    /** From outside the checkout, through a symbolic link. */
    Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    Result run(String... args) throws IOException {
        return finish(start(args));
    }

    static Result finish(Process process) throws IOException {
        process.getOutputStream().close();
        String out = String.join("\n", process.inputReader(UTF_8).lines().toList());
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.onExit().join().exitValue(), out, err);
    }

    List<String> mavenCalls() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }

    private void tool(String name, String script) throws IOException {
        Files.createDirectories(tools);
        Path file = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
