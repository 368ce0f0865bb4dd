package interlab.cli;

import interlab.cli.database.StartupException;
import interlab.cli.database.UserFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The real portal and the demo, which never share data. */
enum Mode {
    PORTAL("portal", "a real portal"),
    DEMO("demo", "the demo");

    private final String folder;
    private final String description;

    Mode(String folder, String description) {
        this.folder = folder;
        this.description = description;
    }

    /** Of the portal that made a directory. */
    static Mode of(Path directory) {
        return Stream.of(values())
                .filter(mode -> Files.exists(mode.marker(directory)))
                .findFirst()
                .orElseThrow(() -> new StartupException(directory
                        + " holds no portal. Name its directory with --data, or its database with INTERLAB_DB_URL."));
    }

    Path defaultDirectory() {
        return UserFolders.current().data().resolve(folder);
    }

    /** An empty file: its name says it all, so a crash cannot leave it half written. */
    Path marker(Path directory) {
        return directory.resolve("interlab-" + folder + ".marker");
    }

    String description() {
        return description;
    }
}
