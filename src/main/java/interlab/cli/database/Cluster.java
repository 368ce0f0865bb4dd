package interlab.cli.database;

import interlab.platform.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/** PostgreSQL's files, and the password that opens them. */
final class Cluster {
    static final String USER = "interlab";

    private static final String DRAFT = "creating-";
    private static final String PASSWORD_FILE = "password";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path path;
    private final String password;

    private Cluster(Path path, String password) {
        this.path = path;
        this.password = password;
    }

    static Cluster openOrCreate(Path directory, Programs programs) throws IOException {
        Path path = directory.resolve("cluster");
        Path passwordFile = directory.resolve(PASSWORD_FILE);
        Disk.discardDrafts(directory, DRAFT);
        if (!Files.exists(path)) {
            Disk.writeSecret(passwordFile, newPassword());
            Path draft = Files.createTempDirectory(directory, DRAFT);
            initialize(draft, programs);
            Disk.publish(draft, path);
        }
        // A copy may have lost the mode, and PostgreSQL insists on it.
        Disk.createPrivateDirectory(path);
        return in(directory);
    }

    static Cluster in(Path directory) throws IOException {
        return new Cluster(
                directory.resolve("cluster"),
                Files.readString(directory.resolve(PASSWORD_FILE)).strip());
    }

    /** The portal's password follows from the owner's, and not the reverse. */
    Database at(int port) {
        return new Database(
                "jdbc:postgresql://" + Server.HOST + ":" + port + "/postgres",
                new Database.Login(USER, password),
                new Database.Login("interlab_portal", Digests.of("portal " + password)));
    }

    Path path() {
        return path;
    }

    private static void initialize(Path draft, Programs programs) throws IOException {
        Programs.Outcome outcome = programs.run(
                "initdb",
                draft,
                List.of(
                        "--username=" + USER,
                        "--pwfile=" + PASSWORD_FILE,
                        "--auth=scram-sha-256",
                        "--data-checksums",
                        "--encoding=UTF8",
                        "--locale=C",
                        // Knows Unicode's cases, and no upgrade of the system's locales can reorder an index.
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8"));
        if (!outcome.succeeded()) {
            throw new StartupException("The database could not be created: " + Programs.complaint(outcome.output()));
        }
    }

    private static String newPassword() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
