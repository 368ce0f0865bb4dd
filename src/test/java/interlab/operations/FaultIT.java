package interlab.operations;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import interlab.testing.Command;
import interlab.testing.Participants;
import interlab.testing.Patience;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Eight laboratories submit without pause while the portal, and then its database, get SIGKILL. Each dies twice in an
 * ordinary run, and as often as -Dkills says. Everything is on loopback, and ends by itself.
 */
class FaultIT {
    private static final int KILLS = Integer.getInteger("kills", 2);

    /** By the remark that each attempt carries, the value of all its results. */
    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    private final AtomicInteger attempts = new AtomicInteger();
    private final Random random = new Random(20);
    private volatile boolean over;

    @TempDir
    Path folder;

    @Test
    void everyAcknowledgedSubmissionIsThereWholeAndOnce() throws Exception {
        try (Site site = Site.apart()) {
            Scenario study = new Scenario(site, "e691").testing();
            Map<Integer, Set<String>> labels = IntStream.rangeClosed(1, 8)
                    .boxed()
                    .collect(Collectors.toMap(
                            each -> each, each -> study.results(each).keySet()));
            ExecutorService laboratories = Executors.newFixedThreadPool(8);
            try {
                labels.forEach((laboratory, own) -> laboratories.execute(() -> keepSubmitting(study, laboratory, own)));
                for (int kill = 0; kill < 2 * KILLS; kill++) {
                    awaitProgress();
                    if (kill < KILLS) {
                        site.portal.kill();
                        site.portal.restart();
                    } else {
                        killDatabase(site);
                    }
                }
                awaitProgress();
                Set<String> before = Set.copyOf(acknowledged.keySet());
                Command.interlab(Map.of(), "backup", folder.resolve("busy.backup"), "--data", site.data)
                        .ok();
                over = true;
                assertRestoredBackupHas(before);
            } finally {
                over = true;
                laboratories.shutdown();
                assertThat(laboratories.awaitTermination(3, TimeUnit.MINUTES)).isTrue();
            }
            int stored = assertWhole(site.database(), acknowledged.keySet());
            assertNoMailIsLost(site, stored);
            // A database error must not quote the row that it was about.
            assertThat(site.portal.output()).doesNotContainPattern("7\\d{5}\\.25");
        }
    }

    private void keepSubmitting(Scenario study, int laboratory, Set<String> labels) {
        while (!over) {
            String value = (700_000 + attempts.incrementAndGet()) + ".25";
            try {
                Screen check = study.upload(
                        laboratory, labels.stream().collect(Collectors.toMap(label -> label, label -> value)));
                if (Participants.submit(check, "Attempt " + value).path().contains("/submissions/")) {
                    acknowledged.put("Attempt " + value, value);
                }
            } catch (RuntimeException | AssertionError down) {
                LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
            }
        }
    }

    /** Until the portal is at work again, and then up to half a second more. */
    private void awaitProgress() {
        int wanted = acknowledged.size() + 8;
        Patience.until("more submissions", () -> Optional.of(true).filter(done -> acknowledged.size() >= wanted));
        LockSupport.parkNanos(Duration.ofMillis(random.nextInt(500)).toNanos());
    }

    private static void killDatabase(Site site) throws IOException {
        long pid = Long.parseLong(Files.readAllLines(site.data.resolve("database/cluster/postmaster.pid"))
                .get(0));
        ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> workers = server.descendants().toList();
        server.destroyForcibly();
        workers.forEach(ProcessHandle::destroyForcibly);
    }

    /** Returns how many submissions are stored, which includes those whose answer was lost. */
    private int assertWhole(Database database, Set<String> expected) throws SQLException {
        try (Connection connection = database.connect(database.owner())) {
            List<String> stored = interlab.cli.database.Sql.column(connection, """
                    select (particulars::json -> 'notes' ->> 'remarks') || ': ' || count(r.id) || ' of ' || coalesce(string_agg(distinct r.text, ' '), '')
                      || ', audited ' || (select count(*) from audit_entry where why = particulars::json -> 'notes' ->> 'remarks')
                    from submission s left join result r on r.submission_id = s.id group by s.id""");
            assertThat(stored)
                    .doesNotHaveDuplicates()
                    .allMatch(line -> line.matches("Attempt (\\S+): 15 of \\1, audited 1"));
            assertThat(stored).map(line -> line.replaceFirst(":.*", "")).containsAll(expected);
            return stored.size();
        }
    }

    private void assertRestoredBackupHas(Set<String> expected) throws SQLException {
        Command.interlab(Map.of(), "restore", folder.resolve("busy.backup"), "--data", folder.resolve("restored"))
                .ok();
        try (EmbeddedDatabase restored = EmbeddedDatabase.start(folder.resolve("restored/database"))) {
            assertWhole(restored.database(), expected);
        }
    }

    private void assertNoMailIsLost(Site site, int stored) throws SQLException, IOException {
        // Past the lease on a mail that a killed portal had claimed.
        site.travelTo(OffsetDateTime.now(ZoneOffset.UTC).plusMinutes(20).toString());
        while (!site.sql("select 1 from outgoing_mail where state != 'SENT' limit 1")
                .isEmpty()) {
            int sent = site.mail.count();
            Patience.until(
                    "more mail",
                    () -> Optional.of(true).filter(more -> site.mail.count() > sent || outboxIsEmpty(site)));
        }
        List<String> received = site.sql("select distinct recipient from outgoing_mail").stream()
                .flatMap(address -> site.mail.to(address).stream())
                .map(letter -> letter.messageId().replaceAll("<|@.*", ""))
                .toList();
        List<String> written = site.sql("select id from outgoing_mail");
        System.out.printf(
                "%d kills of each: %d attempts, %d acknowledged, %d stored; %d mails, %d of them repeated%n",
                KILLS, attempts.get(), acknowledged.size(), stored, written.size(), received.size() - written.size());

        assertThat(Set.copyOf(received)).isEqualTo(Set.copyOf(written));
        assertThat(site.sql("select count(*) from outgoing_mail where subject like 'Results received%'"))
                .containsExactly("" + stored);
    }

    private static boolean outboxIsEmpty(Site site) {
        try {
            return site.sql("select 1 from outgoing_mail where state != 'SENT' limit 1")
                    .isEmpty();
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
