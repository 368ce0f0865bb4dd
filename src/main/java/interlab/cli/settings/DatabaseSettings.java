package interlab.cli.settings;

import interlab.cli.database.Database;
import java.util.Optional;

/** An external PostgreSQL, in place of the embedded one. */
public final class DatabaseSettings {
    private DatabaseSettings() {}

    public static Optional<Database> of(Environment environment) {
        environment.refuseWithout("DB_URL", "DB_USERNAME", "DB_PASSWORD", "DB_OWNER_USERNAME", "DB_OWNER_PASSWORD");
        environment.refuseWithout("DB_OWNER_USERNAME", "DB_OWNER_PASSWORD");
        return environment.get("DB_URL").map(setting -> {
            String url = setting.replaceFirst("^(jdbc:)?postgres(ql)?://", "jdbc:postgresql://");
            if (!url.matches("jdbc:postgresql://[^/@\\s]+/[^/?\\s]+(\\?\\S*)?")
                    || url.matches("(?i).*[?&](user|password)=.*")
                    || !new org.postgresql.Driver().acceptsURL(url)) {
                throw Environment.wrong(
                        "DB_URL", "has to be like postgresql://host:5432/interlab, without a user or a password");
            }
            Database.Login portal = new Database.Login(
                    environment.require("DB_USERNAME", "DB_URL"),
                    environment.get("DB_PASSWORD").orElse(""));
            return new Database(
                    url,
                    environment
                            .get("DB_OWNER_USERNAME")
                            .map(owner -> new Database.Login(
                                    owner, environment.get("DB_OWNER_PASSWORD").orElse("")))
                            .orElse(portal),
                    portal);
        });
    }
}
