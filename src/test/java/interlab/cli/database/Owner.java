package interlab.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;

/** A JVM to be killed: it starts a database, commits a row, says so and waits. */
final class Owner {
    private Owner() {}

    static Process start(Path directory, String row) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        return new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Owner.class.getName(),
                        directory.toString(),
                        row)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    static Process afterCommitting(Path directory, String row) throws IOException {
        Process owner = start(directory, row);
        if (!"committed".equals(owner.inputReader(UTF_8).readLine())) {
            throw new AssertionError("The owner ended before its commit");
        }
        return owner;
    }

    public static void main(String[] args) throws IOException, SQLException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(Path.of(args[0]))) {
            Queries.run(database, "insert into kept values ('" + args[1] + "')");
            System.out.println("committed");
            // Ends with the test's JVM, should the test fail before the kill.
            System.in.readAllBytes();
        }
    }
}
