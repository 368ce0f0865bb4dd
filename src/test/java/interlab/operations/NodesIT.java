package interlab.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interlab.cli.database.Database;
import interlab.cli.database.Sql;
import interlab.testing.Certificate;
import interlab.testing.Client;
import interlab.testing.Command;
import interlab.testing.ExternalDatabase;
import interlab.testing.Glucose;
import interlab.testing.Mailbox;
import interlab.testing.Patience;
import interlab.testing.PortalProcess;
import interlab.testing.Scenario;
import interlab.testing.Site;
import interlab.testing.Tables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two nodes on an external database, behind nginx with TLS, with a mail server that wants TLS and a password. */
class NodesIT {
    @TempDir
    static Path folder;

    private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();
    private static ExternalDatabase external;
    private static List<PortalProcess> nodes;
    private static Site site;
    private static Scenario study;

    @BeforeAll
    static void fileAStudyThroughTheProxy() throws Exception {
        external = opened(new ExternalDatabase());
        Mailbox mail = opened(Mailbox.secured("mailer", ExternalDatabase.PASSWORD));
        int port = PortalProcess.freePort();
        Map<String, String> settings = external.settings("interlab");
        settings.putAll(mail.settings());
        settings.putAll(Map.of("INTERLAB_URL", "https://localhost:" + port, "INTERLAB_TRUSTED_PROXIES", "127.0.0.1"));
        // At the same moment, so that they race for the migrations.
        nodes = Stream.of(1, 2)
                .map(each -> CompletableFuture.supplyAsync(
                        () -> PortalProcess.node(
                                PortalProcess.freePort(),
                                settings,
                                Certificate.trustedByJava().toArray(String[]::new)),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .map(NodesIT::opened)
                .toList();
        nginx(port);
        site = new Site("https://localhost:" + port, mail, nodes.get(0), external.database("interlab"));
        study = new Scenario(site, "e691").filed();
        Patience.until(
                "an empty outbox",
                () -> Optional.of(true)
                        .filter(done -> sql("select 1 from outgoing_mail where state != 'SENT'")
                                .isEmpty()));
    }

    private static void nginx(int port) throws Exception {
        String site = Files.readString(Path.of("docker/nginx.conf"))
                .replace("127.0.0.1:8081", nodes.get(0).url().substring("http://".length()))
                .replace("127.0.0.1:8082", nodes.get(1).url().substring("http://".length()))
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("/etc/ssl/interlab", Certificate.pem().toString());
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder.resolve(kind) + ";")
                .collect(Collectors.joining());
        Path configuration = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid " + folder.resolve("nginx.pid")
                        + "; events {} http { access_log off; " + temporary + site + "}");
        String program = System.getenv("INTERLAB_NGINX");
        assertThat(program).as("INTERLAB_NGINX, which ./interlab test sets").isNotBlank();
        Process nginx = Command.with(
                        Map.of(),
                        List.of(program, "-e", "stderr", "-p", folder.toString(), "-c", configuration.toString()))
                .redirectOutput(new File("target/portals/nginx.log"))
                .start();
        opened((AutoCloseable) nginx::destroy);
        Patience.until("nginx", () -> Optional.of(true).filter(up -> Files.exists(folder.resolve("nginx.pid"))));
    }

    private static <T extends AutoCloseable> T opened(T resource) {
        OPEN.push(resource);
        return resource;
    }

    @AfterAll
    static void closeAll() throws Exception {
        while (!OPEN.isEmpty()) {
            OPEN.pop().close();
        }
    }

    private static List<String> sql(String query) {
        try {
            return site.sql(query);
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void bothNodesServedTheOneWorkflowAndShareItsSignIns() {
        for (PortalProcess node : nodes) {
            String metrics = new Client(node.url()).get("/q/metrics").source();
            assertThat(metrics)
                    .containsPattern("http_server_requests_seconds_count\\{method=\"POST\".*studies/\\{study}")
                    .doesNotContainPattern("[0-9a-f]{32}");
            assertThat(study.coordinator.get(node.url() + study.url + "/report").text())
                    .contains("Filed as");
        }
        Glucose.assertTable11In(study.advisor.get(study.url + "/report.pdf").text());
        assertThat(site.stranger().get("/q/health/ready").source()).contains("UP", "Database");
        assertThat(site.stranger().get("/q/metrics").status()).isEqualTo(404);
    }

    @Test
    void eachMailWentOnceWithLinksToThePublicAddress() {
        List<Mailbox.Letter> letters = sql("select distinct recipient from outgoing_mail").stream()
                .flatMap(address -> site.mail.to(address).stream())
                .toList();

        assertThat(letters)
                .hasSizeGreaterThan(50)
                .allMatch(letter -> letter.link().startsWith(site.url + "/"));
        assertThat(letters)
                .map(letter -> letter.messageId().replaceAll("<|@.*", ""))
                .containsExactlyInAnyOrderElementsOf(sql("select id from outgoing_mail"));
    }

    @Test
    void cookiesAreSecureAndTheLogsHoldNoSecretAndNoResult() {
        assertThat(site.stranger().get("/sign-in").header("Set-Cookie")).containsIgnoringCase("secure");
        assertThat(nodes)
                .map(node -> node.output().replaceAll(".*/setup/.*", ""))
                .noneMatch(log -> Pattern.compile("ERROR|WARN|p@ss|horse|148\\.3|wood Lab|[0-9a-f]{48}")
                        .matcher(log)
                        .find());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update audit_entry set what = ''", "delete from audit_entry", "truncate audit_entry",
                        "alter table audit_entry disable trigger only_grows",
                "update filed_report set number = ''", "delete from filed_report", "drop table filed_report",
                        "update stored_file set content = ''",
                "delete from result", "set session_replication_role = replica", "drop function refuse_change cascade",
                        "delete from flyway_schema_history"
            })
    void thePortalsRoleCannotRewriteHistory(String statement) throws SQLException {
        for (Database database :
                List.of(external.database("interlab"), Site.shared().database())) {
            try (Connection connection = database.connect(database.portal())) {
                // For want of the right, and not only through the trigger.
                assertThatThrownBy(() -> Sql.run(connection, statement))
                        .isInstanceOfSatisfying(
                                SQLException.class,
                                refusal -> assertThat(refusal.getSQLState()).isEqualTo("42501"));
            }
        }
    }

    @Test
    void aBackupOfTheRunningPortalComesBackWholeOnEitherKindOfDatabase() throws SQLException {
        Path file = folder.resolve("nodes.backup");
        Map<String, String> before = Tables.of(external.database("interlab"));
        Command.interlab(external.settings("interlab"), "backup", file).ok();

        Command.interlab(external.settings("spare"), "restore", file).ok();
        Command.interlab(Map.of(), "restore", file, "--data", folder.resolve("restored"))
                .ok();

        assertThat(before.get("result")).startsWith("120 ");
        assertThat(Tables.of(external.database("spare"))).isEqualTo(before);
        assertThat(Tables.in(folder.resolve("restored"))).isEqualTo(before);
        assertThat(Command.interlab(external.settings("interlab"), "restore", file)
                        .output())
                .contains("already holds data")
                .hasLineCount(1);
    }

    @Test
    void aWrongDatabasePasswordStopsTheStartWithOneLine() {
        Map<String, String> settings = external.settings("interlab");
        settings.put("INTERLAB_DB_PASSWORD", "not the one");
        Command start = Command.interlab(settings, "serve", "--port", PortalProcess.freePort());

        assertThat(start.status()).isEqualTo(1);
        assertThat(start.output())
                .hasLineCount(1)
                .contains("as interlab_portal", "password authentication failed")
                .doesNotContain("not the one");
    }
}
