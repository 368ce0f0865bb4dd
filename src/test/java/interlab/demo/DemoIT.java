package interlab.demo;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Chromium;
import interlab.testing.Client;
import interlab.testing.Crawl;
import interlab.testing.Glucose;
import interlab.testing.PortalProcess;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Verified;
import interlab.testing.Window;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo has its studies, and every kind of page in them is sound at desktop and phone width. */
class DemoIT {
    @TempDir
    static Path data;

    static PortalProcess demo;

    @BeforeAll
    static void start() {
        demo = PortalProcess.demo(data, Map.of());
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    static Screen home(String name) {
        return new Client(demo.url()).get("/demo").press("Sign in as " + name).ok();
    }

    @Test
    void hasStudiesOfEachPracticeAndInFourPhases() {
        assertThat(home("Carla Reyes")
                        .html()
                        .select("h2:contains(All studies) + ul li")
                        .eachText())
                .map(line -> line.replaceFirst(" .* ", " "))
                .containsExactly(
                        "Bromine Analysis",
                        "Aromatics Filed",
                        "A Analysis",
                        "Strength Filed",
                        "Chloride Planning",
                        "Moisture Testing",
                        "Pentosans Analysis",
                        "Glucose Filed");
    }

    @Test
    void filesGlucoseWithThePublishedDecisionsAndFigures() {
        String report =
                home("Samir Patel").client().get("/studies/1/report.pdf").text();
        Glucose.assertTable11In(report);
        assertThat(report)
                .contains(
                        "Correct result 2 of laboratory 4 on material C to 138.30",
                        "Retain the results of laboratory 2 on material E");
    }

    @Test
    void hasNoDeadLinkInTheOtherPractices() {
        Client coordinator = home("Carla Reyes").client();
        assertThat(Crawl.of(coordinator, "/studies/5").everything()).contains("Cochran", "RR:EX-1002");
        assertThat(Crawl.of(coordinator, "/studies/6").everything()).contains("Youden", "Study file");
        assertThat(coordinator.get("/studies/8/analysis").text())
                .contains("Laboratory 4, material A", "Rejection proposed");
        assertThat(Crawl.of(coordinator, "/studies/8").everything()).contains("(reconstructed example)", "0.6378");
    }

    @Test
    void filesAComparisonThatIsCalledSynthetic() {
        assertThat(Crawl.of(home("Tom Becker").client(), "/studies/7").everything())
                .contains("(synthetic)", "RR:EX-1701", "Ŷ = 0.83907·X + 4.266");
    }

    @Test
    void hasArchivesThatAreVerified() {
        Client member = home("Tom Becker").client();
        Stream.of("1/report", "5/report", "7/comparison/report")
                .forEach(page -> Verified.assertArchiveOf(member.get("/studies/" + page)));
    }

    @Test
    void showsEachPersonTheirOwnMail() {
        assertThat(new Client(demo.url()).get("/demo").follow("Inbox of Marek").text())
                .contains("How long did the units stay in the oven?");
        assertThat(new Client(demo.url()).get("/demo").follow("Inbox of Lena").text())
                .contains("on their way")
                .doesNotContain("How long did");
    }

    @Test
    void isNotPartOfARealPortal() {
        Site site = Site.shared();
        assertThat(site.stranger().get("/demo").status()).isEqualTo(404);
        assertThat(site.stranger().get("/demo/inbox?address=ada@example.org").status())
                .isEqualTo(404);
        assertThat(site.stranger()
                        .post("/demo", "email", site.administrator.email())
                        .status())
                .isEqualTo(404);
    }

    @Test
    void hasNoDeadLinkAndNoFaultyPage() {
        Set<String> kinds = new HashSet<>();
        try (Chromium chromium = new Chromium(demo.url())) {
            for (String name :
                    List.of("Samir Patel", "Carla Reyes", "Lena Novak", "Omar Haddad", "Ruth Adler", "Tom Becker")) {
                Window window = chromium.newWindow().open("/demo").press("Sign in as " + name);
                Screen home = home(name);
                for (int study : List.of(2, 3, 4, 1)) {
                    if (home.html().selectFirst("a[href='/studies/" + study + "']") == null) {
                        continue;
                    }
                    for (Screen screen :
                            Crawl.of(home.client(), "/studies/" + study).screens()) {
                        String kind = screen.path()
                                .replaceFirst("/studies/\\d+", "study")
                                .replaceAll("/([0-9a-f-]{36}|\\d+|[A-Z])(?=/|$)", "")
                                .replace('/', '-');
                        // The overview and the laboratory's page change most from phase to phase.
                        String picture = kind.matches("study(-bench|-report)?") ? kind + "-" + study : kind;
                        if (screen.isPage()
                                && kinds.add(picture + (kind.equals("study") ? name.equals("Carla Reyes") : ""))) {
                            window.open(screen.path()).inspect(picture);
                        }
                    }
                }
            }
            Window window = chromium.newWindow()
                    .open("/sign-in")
                    .inspect("sign-in")
                    .open("/password")
                    .inspect("forgotten")
                    .open("/demo")
                    .inspect("demo");
            window.press("Sign in as Carla Reyes")
                    .inspect("home")
                    .menu("Inbox")
                    .inspect("inbox")
                    .menu("Carla Reyes")
                    .inspect("account");
            window.open("/demo")
                    .press("Sign in as Alex Morgan")
                    .menu("Accounts")
                    .inspect("accounts")
                    .follow("Ruth Adler")
                    .inspect("accounts-one");
        }
        assertThat(kinds).contains("study-analysis-consistency", "study-cells", "study-bench-grid", "study-progress");
        assertThat(demo.output()).doesNotContain("ERROR", "WARN");
    }

    @Test
    void drawsFourChartsWhoseBarsLeadToTheirResults() {
        try (Chromium chromium = new Chromium(demo.url())) {
            Window window = chromium.newWindow()
                    .open("/demo")
                    .press("Sign in as Samir Patel")
                    .open("/studies/1/analysis/consistency");
            assertThat(window.page.evaluate("Object.keys(Chart.instances).length"))
                    .isEqualTo(4);
            Number x = (Number) window.page.evaluate("Chart.instances[0].getDatasetMeta(0).data[8].x");
            window.page
                    .locator("canvas")
                    .first()
                    .click(new com.microsoft.playwright.Locator.ClickOptions().setPosition(x.doubleValue(), 100));
            // Five bars and a gap for the first laboratory, then the third material. The result is in E691's Table 1.
            window.sees("Laboratory 2, material C").sees("132.92");
        }
    }
}
