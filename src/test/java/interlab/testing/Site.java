package interlab.testing;

import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** A real portal with a mail server, and people who have accounts on it. */
public final class Site implements AutoCloseable {
    public static final String PASSWORD = "correct horse battery";

    public record Member(String name, String email, Client client) {
        public Screen get(String path) {
            return client.get(path);
        }

        public Screen post(String path, Object... namesAndValues) {
            return client.post(path, namesAndValues);
        }
    }

    private static Site shared;

    public final String url;
    public final Mailbox mail;
    public final PortalProcess portal;
    public final Member administrator;
    public final String usedSetupLink;
    private final Database external;
    public final Path data = Path.of("target", "portals", UUID.randomUUID().toString());
    private final Path clockShift = Path.of(data + ".clock");
    private final Map<String, Member> members = new HashMap<>();

    private Site() {
        mail = new Mailbox();
        external = null;
        shiftClock(Duration.ZERO);
        portal = PortalProcess.serve(
                data,
                mail.settings(),
                "-Dinterlab.test.clock-shift-file=" + clockShift,
                "-Dquarkus.log.category.\"interlab.reminders\".level=DEBUG");
        url = portal.url();
        usedSetupLink = setupLink(portal);
        administrator = setUp(url, portal);
    }

    /** On nodes that are running behind this address. */
    public Site(String url, Mailbox mail, PortalProcess node, Database external) {
        this.url = url;
        this.mail = mail;
        this.portal = node;
        this.external = external;
        usedSetupLink = setupLink(node);
        administrator = setUp(url, node);
    }

    /** For a test that does to a portal what the others must not suffer. */
    public static Site apart() {
        return new Site();
    }

    @Override
    public void close() {
        portal.close();
        mail.close();
    }

    public Database database() {
        return external != null
                ? external
                : EmbeddedDatabase.running(data.resolve("database")).orElseThrow();
    }

    /** One for all tests, each of which makes its own study. It ends with the JVM. */
    public static synchronized Site shared() {
        if (shared == null) {
            shared = new Site();
        }
        return shared;
    }

    public static String setupLink(PortalProcess portal) {
        return portal.awaitOutput(Pattern.compile("http\\S+/setup/\\w+")).group();
    }

    public static Member setUp(PortalProcess portal) {
        return setUp(portal.url(), portal);
    }

    private static Member setUp(String url, PortalProcess portal) {
        Member first = new Member("Ada Admin", "ada@example.org", new Client(url));
        first.get(setupLink(portal))
                .press("Create the administrator", "name", first.name, "email", first.email, "password", PASSWORD)
                .ok();
        return first;
    }

    /**
     * Sets the portal's clock, which runs on from there, and waits for the reminders of that time. A time in the past
     * leaves the sign-ins and the studies of other tests alone.
     */
    public void travelTo(String time) {
        shiftClock(Duration.between(Instant.now(), OffsetDateTime.parse(time).toInstant()));
        String tenMinutes = OffsetDateTime.parse(time).toInstant().toString().substring(0, 15);
        portal.awaitOutput(Pattern.compile("Reminders are done up to " + tenMinutes));
    }

    public void returnToThePresent() {
        shiftClock(Duration.ZERO);
    }

    private void shiftClock(Duration shift) {
        try {
            Files.createDirectories(data.getParent());
            Files.move(
                    Files.writeString(Path.of(clockShift + ".new"), shift.toString()),
                    clockShift,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client stranger() {
        return new Client(url);
    }

    /** The person with this name, signed in. They get an account with a verified address if they have none. */
    public Member member(String name) {
        return members(List.of(name)).get(0);
    }

    public List<Member> members(List<String> names) {
        List<String> missing =
                names.stream().filter(name -> !members.containsKey(name)).toList();
        missing.forEach(name -> administrator
                .get("/admin/accounts")
                .press("Add the account", "name", name, "email", address(name), "creates", "yes", "advises", "yes")
                .ok());
        for (String name : missing) {
            Member member = new Member(name, address(name), stranger());
            member.get(mail.await(member.email, "Your Interlab account").link())
                    .press("Set the password", "password", PASSWORD)
                    .ok();
            members.put(name, member);
        }
        return names.stream().map(members::get).toList();
    }

    public static String address(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '.') + "@example.org";
    }

    /** Goes behind the portal's back, and returns the first column of any rows. */
    public List<String> sql(String sql) throws SQLException, IOException {
        Database database = database();
        List<String> values = new ArrayList<>();
        try (Connection connection = database.connect(database.owner());
                Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(rows.getString(1));
                    }
                }
            }
        }
        return values;
    }
}
