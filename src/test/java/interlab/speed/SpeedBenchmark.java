package interlab.speed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import interlab.forms.Upload;
import interlab.testing.Command;
import interlab.testing.Mailbox;
import interlab.testing.PortalProcess;
import interlab.testing.Screen;
import interlab.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Runs only when it is named: see docs/speed.md. It goes through the launcher, as users do. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SpeedBenchmark {
    private static final String LAUNCHER = Path.of("interlab").toAbsolutePath().toString();
    private static final Map<String, String> HEAP =
            Map.of("INTERLAB_JAVA_OPTS", "-Xmx512m " + System.getProperty("benchmark.options", ""));
    private static final int TEAMS = 10;
    private static final int STUDIES = 200;
    private static final Scoreboard BOARD = new Scoreboard();

    @TempDir
    static Path folder;

    private static Site site;
    private static ConductedStudy large;

    @BeforeAll
    static void start() {
        Mailbox mail = new Mailbox();
        Map<String, String> settings = new HashMap<>(HEAP);
        settings.putAll(mail.settings());
        PortalProcess portal = PortalProcess.through(LAUNCHER, folder, settings);
        site = new Site(portal.url(), mail, portal, null);
    }

    @AfterAll
    static void stop() throws IOException {
        site.close();
        BOARD.write(Path.of("target/speed.md"));
    }

    @Test
    @Order(1)
    void commandLine() throws IOException {
        BOARD.time("`analyze --format json`, usual", analyze(Size.USUAL).median(), 600);
        Timing large = analyze(Size.LARGE);
        BOARD.time("`analyze --format json`, large", large.median(), 2000);
        BOARD.growth("`analyze`, ten times the properties", analyze(Size.TENTH), large);
        BOARD.growth("`analyze`, ten times the laboratories", analyze(Size.TENTH), analyze(new Size(700, 7, 10, 5)));
    }

    private static Timing analyze(Size size) throws IOException {
        Path file = Files.write(folder.resolve("results.csv"), size.csv());
        Path json = folder.resolve("analysis.json");
        List<String> line = List.of(LAUNCHER, "analyze", "--practice", "e691", "--format", "json", file.toString());
        Timing timing = Timing.of(
                7,
                () -> Command.run(Command.with(HEAP, line).redirectOutput(json.toFile()))
                        .ok());
        assertThat(new ObjectMapper().readTree(json.toFile()).findValues("h"))
                .hasSize(size.laboratories() * size.properties() * size.materials());
        return timing;
    }

    @Test
    @Order(2)
    void usualStudies() throws InterruptedException {
        List<ConductedStudy> studies = IntStream.range(0, TEAMS)
                .mapToObj(i -> new ConductedStudy(Team.number(site, i), Size.USUAL).inAnalysis())
                .toList();
        byte[] results = Size.USUAL.csv();
        IntStream.range(TEAMS, STUDIES).forEach(i -> studies.get(i % TEAMS).team.importStudy(results));
        Map<Site.Member, List<String>> people = new HashMap<>();
        studies.forEach(study -> people.putAll(study.pages()));

        Load warmUp = new Load(people, Duration.ofSeconds(1), Duration.ofSeconds(60));
        Load load = new Load(people, Duration.ofSeconds(1), Duration.ofSeconds(60));
        BOARD.time(
                "Pages of a usual study, 50 people, " + load.perSecond() + " pages a second: p95",
                load.timing().p95(),
                100);
        load.byPage()
                .forEach((page, timing) -> System.out.printf(
                        "    %-24s median %4.0f ms, p95 %4.0f ms%n", page, timing.median(), timing.p95()));
        Load flatOut = new Load(people, Duration.ZERO, Duration.ofSeconds(20));
        BOARD.time(
                "The same without pauses, " + flatOut.perSecond() + " pages a second: p95",
                flatOut.timing().p95());
        long errors = warmUp.errors() + load.errors() + flatOut.errors();
        BOARD.add("Errors under load", Long.toString(errors), "none", errors == 0 ? "Yes" : "**No**");
        BOARD.time(
                "Research report, usual",
                fetch(5, studies.get(0), "/report.pdf").median(),
                2000);
    }

    @Test
    @Order(3)
    void largeStudy() {
        ConductedStudy tenth = new ConductedStudy(Team.number(site, TEAMS), Size.TENTH).inAnalysis();
        large = new ConductedStudy(Team.number(site, TEAMS + 1), Size.LARGE);
        Upload workbook = large.workbook(1);
        Timing check = Timing.of(
                7, () -> assertThat(large.upload(1, workbook).source()).contains("3,500 results"));
        BOARD.time("Checking a workbook of 3,500 results", check.median(), 1000);

        large.inAnalysis();

        BOARD.time("Large study: overview", fetch(21, large, "").median(), 300);
        BOARD.time("Large study: all flags", fetch(21, large, "/flags").median(), 300);
        for (String page : List.of("analysis", "analysis/consistency", "analysis/worksheets")) {
            // Another property each time.
            AtomicInteger property = new AtomicInteger();
            Timing timing = Timing.of(21, () -> fetch(large, "/" + page + "?property=" + property.incrementAndGet()));
            BOARD.time("Large study: one property’s " + page.replaceFirst(".*/", ""), timing.median(), 300);
        }
        Timing report = fetch(3, large, "/report.pdf");
        BOARD.time("Research report, large", report.median(), 60_000);
        BOARD.growth("Research report, ten times the properties", fetch(3, tenth, "/report.pdf"), report);

        BOARD.time(
                "Research report, large, for three people at once",
                Timing.of(
                                1,
                                () -> Stream.of(
                                                large.team.coordinator(),
                                                large.team.statistician(),
                                                large.team.advisor())
                                        .map(person -> CompletableFuture.supplyAsync(
                                                () -> person.get(large.url + "/report.pdf")
                                                        .status(),
                                                work -> new Thread(work).start()))
                                        .toList()
                                        .forEach(status ->
                                                assertThat(status.join()).isEqualTo(200)))
                        .median());

        large.approved();
        BOARD.time("Large study: final review", fetch(5, large, "/final-review").median());
        Screen form = large.page("/report");
        BOARD.time(
                "Large study: filing, with its archive",
                Timing.of(
                                1,
                                () -> form.press("File the report", "number", "RR:1")
                                        .ok())
                        .median(),
                60_000);
    }

    @Test
    @Order(4)
    void restart() {
        double[] times = new double[3];
        for (int i = 0; i < times.length; i++) {
            site.portal.stop();
            times[i] = Timing.of(1, site.portal::restart).median();
            assertThat(site.stranger().get("/q/health/ready").status()).isEqualTo(200);
        }
        BOARD.time("`serve` until ready", new Timing(times).median(), 10_000);
        if (large != null) {
            BOARD.time(
                    "Large study: its first page after a start, which loads and analyzes it",
                    fetch(1, large, "/flags").median());
        }
    }

    private static Timing fetch(int times, ConductedStudy study, String path) {
        return Timing.of(times, () -> fetch(study, path));
    }

    /** Without parsing the reply, which is no part of the portal's time. */
    private static void fetch(ConductedStudy study, String path) {
        assertThat(study.page(path).status()).as(path).isEqualTo(200);
    }
}
