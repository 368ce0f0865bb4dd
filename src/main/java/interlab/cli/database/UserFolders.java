package interlab.cli.database;

import java.nio.file.Path;
import java.util.Map;

/** Interlab's places in the user's own folders, by the XDG convention or that of macOS. */
public record UserFolders(Map<String, String> environment, boolean macOs) {
    static final boolean ON_MAC_OS = System.getProperty("os.name").startsWith("Mac");

    public static UserFolders current() {
        return new UserFolders(System.getenv(), ON_MAC_OS);
    }

    public Path data() {
        return folder("XDG_DATA_HOME", macOs ? "Library/Application Support" : ".local/share");
    }

    Path cache() {
        return folder("XDG_CACHE_HOME", macOs ? "Library/Caches" : ".cache");
    }

    private Path folder(String variable, String underHome) {
        Path configured = Path.of(environment.getOrDefault(variable, ""));
        // The XDG specification says to ignore a relative path.
        return (configured.isAbsolute() ? configured : home().resolve(underHome)).resolve("interlab");
    }

    private Path home() {
        Path configured = Path.of(environment.getOrDefault("HOME", ""));
        Path home = configured.isAbsolute() ? configured : Path.of(System.getProperty("user.home"));
        if (!home.isAbsolute()) {
            throw new StartupException("This user has no home directory. Set HOME.");
        }
        return home;
    }
}
