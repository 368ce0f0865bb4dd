package interlab.cli.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * A PostgreSQL database and the two ways into it.
 *
 * @param owner migrates, backs up and restores
 * @param portal serves requests, and gets only the rights that this takes
 */
public record Database(String jdbcUrl, Login owner, Login portal) {
    /** Without the server's detail, an error in a log quotes no value of a row. */
    public static final Map<String, String> DRIVER_SETTINGS =
            Map.of("logServerErrorDetail", "false", "connectTimeout", "10", "ApplicationName", "interlab");

    public record Login(String username, String password) {
        @Override
        public String toString() {
            return username;
        }
    }

    public Connection connect(Login login) {
        Properties properties = new Properties();
        properties.putAll(DRIVER_SETTINGS);
        properties.setProperty("user", login.username());
        properties.setProperty("password", login.password());
        try {
            return Objects.requireNonNull(new org.postgresql.Driver().connect(jdbcUrl, properties));
        } catch (SQLException e) {
            throw failure("Cannot connect to " + this + " as " + login, e);
        }
    }

    public static StartupException failure(String attempt, Exception cause) {
        return new StartupException(
                attempt + ": "
                        + String.valueOf(cause.getMessage())
                                .strip()
                                .lines()
                                .findFirst()
                                .orElse(""),
                cause);
    }

    /** Without its parameters, which may hold a secret. */
    @Override
    public String toString() {
        return jdbcUrl.replaceFirst("^jdbc:", "").replaceFirst("\\?.*", "");
    }
}
