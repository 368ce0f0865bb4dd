package interlab.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interlab.testing.Crawl;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;

class ComparisonIT {
    private static final String SHARED =
            "|/(team|members|invitations|discussion|history|mail(/.*)?|schedule|cancellation).*";

    private final Pairing pair = new Pairing();

    @Test
    void aTableGivesTheFiguresOfItsCaseAndBadInputIsKept() throws IOException {
        assertThat(Crawl.of(pair.coordinator.client(), pair.url).everything())
                .contains("There is no result yet")
                .doesNotContain("<b>methods");
        String cells = "material\tx\tse_x\ty\tse_y\nA\t1\t0\t2\t0.1";
        Screen refused = pair.page(pair.statistician, "data").press("Read the table", "cells", cells);
        assertThat(refused.problems()).contains("Row 2, column C", "above zero");
        assertThat(refused.value("cells")).isEqualTo(cells);

        assertThat(pair.fromTable("class2-random-bias").text())
                .contains("A4", "Ŷ = 0.84573·X + 5.486", "allowance for random biases");
        assertThat(pair.page(pair.advisor, "calculator?x=28").text()).contains("Y = 29.17 mg/kg", "±3.24");
        assertThat(pair.page(pair.advisor, "calculator?x=-3").text()).contains("outside the range", "no interval");
        assertThat(pair.page(pair.advisor, "calculator?x=NaN").text()).contains("Enter the result as a number");
        assertThat(pair.page(pair.advisor, "table").bytes())
                .isEqualTo(Pairing.table("class2-random-bias").content());
        assertThat(pair.page(pair.advisor, "report.pdf").text()).contains("DRAFT", "allowance for random biases");
        assertThat(pair.advisor.post(pair.url + "/comparison/plan").status()).isEqualTo(403);
        assertThat(pair.page(pair.site.member("Tess Taskgroup"), "result").status())
                .isEqualTo(404);
    }

    @Test
    void aLateChangeNeedsAReasonAndIsPrintedAndAStaleFormIsRefused() throws IOException, SQLException {
        pair.fromTable("class1a");
        Screen plan = pair.page(pair.coordinator, "plan");
        assertThat(plan.press("Save the plan", "practicalBias", "3").problems()).contains("Say why");
        plan.press("Save the plan", "practicalBias", "3", "reason", "The contract allows 3")
                .ok();
        Screen stale = plan.press("Save the plan", "practicalBias", "4", "reason", "Mine");
        assertThat(stale.problems()).contains("Someone changed this");
        assertThat(stale.value("practicalBias")).isEqualTo("4");

        assertThat(pair.page(pair.advisor, "report.pdf").text())
                .contains("from 0.5 mg/kg to 3 mg/kg", "The contract allows 3", "too small to matter");
        assertThat(pair.advisor.get(pair.url + "/history").text())
                .contains("concern at 0.5 mg/kg", "The contract allows 3");
        assertThat(pair.site.sql(
                        "select count(*) from comparison_version where study_id = " + pair.url.replaceAll(".*/", "")))
                .containsExactly("4");
        assertThatThrownBy(() -> pair.site.sql("delete from comparison_version"))
                .hasMessageContaining("never changed");
    }

    @Test
    void aFailedComparisonIsReviewedAndFiledAndAnApprovalCoversWhatWasSeen() throws IOException {
        assertThat(pair.fromTable("discordant").text())
                .contains("too discordant", "B2")
                .doesNotContain("Predict Y");
        assertThat(pair.page(pair.advisor, "calculator?x=28").text()).contains("nothing can be predicted");
        Screen plan = pair.page(pair.coordinator, "plan");
        send();
        assertThat(plan.press("Save the plan", "committee", "Another").problems())
                .contains("only in the phase “Analysis”");
        Screen first = pair.page(pair.advisor, "review");
        first.press("Return it", "comment", "Wrong committee").ok();
        assertThat(pair.statistician.get(pair.url).text()).contains("Wrong committee");
        plan.press("Save the plan", "committee", "Another").ok();
        send();
        assertThat(first.press("Approve the comparison").problems()).contains("no longer what you were shown");
        pair.page(pair.advisor, "review").press("Approve the comparison").ok();
        assertThat(pair.page(pair.advisor, "report.pdf").text()).doesNotContain("DRAFT");

        assertThat(pair.page(pair.coordinator, "review")
                        .press("Resume the analysis", "reason", "Second look")
                        .text())
                .contains("Analysis");
        assertThat(pair.page(pair.advisor, "report.pdf").text()).contains("DRAFT");
        send();
        pair.page(pair.advisor, "review").press("Approve the comparison").ok();
        assertThat(pair.page(pair.coordinator, "report")
                        .press("File the report", "number", "RR:" + pair.url)
                        .follow("Download")
                        .text())
                .contains("too discordant", "The practice stops here", "Approved by", "at least 6 laboratories");
        try (XWPFWordExtractor word = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(
                pair.page(pair.advisor, "statement.docx").bytes())))) {

            assertThat(word.getText()).contains("X1 Quick", "Y2 Referee", "research report RR:" + pair.url);
        }
    }

    private void send() {
        pair.page(pair.statistician, "review").press("Send for final review").ok();
    }

    @Test
    void takesOnlyStudiesThatThePersonMaySeeAndShowsWhenOneChanges() throws IOException, SQLException {
        Scenario x = Pairing.imported(false);
        Scenario y = Pairing.imported(true);
        assertThat(pair.page(pair.statistician, "data").text()).doesNotContain(x.title);
        Screen denied = pair.page(pair.statistician, "matching?x=" + Pairing.key(x) + "&y=" + Pairing.key(y));
        assertThat(denied.text()).contains("whose data you may see").doesNotContain("Fuel");
        assertThat(pair.statistician
                        .post(pair.url + "/comparison/matching", "x", Pairing.key(x), "y", Pairing.key(y))
                        .text())
                .contains("whose data you may see");

        Screen data = pair.page(pair.coordinator, "data");
        assertThat(data.press("Match the materials", "x", Pairing.key(x), "y", Pairing.key(x))
                        .problems())
                .contains("method X too");
        Screen matching = data.press("Match the materials", "x", Pairing.key(x), "y", Pairing.key(y));
        assertThat(matching.press(
                                "Save and see the result",
                                "matchA",
                                matching.html().select("#matchB [selected]").val())
                        .problems())
                .contains("matched twice");
        matching.press("Save and see the result").ok();
        assertThat(Crawl.of(pair.statistician.client(), pair.url).everything())
                .contains("on 11 materials", "Blend 12")
                .doesNotContain("wood Laboratories", "has changed since");

        x.coordinator
                .get(x.url + "/analysis/worksheets")
                .follow("9.4")
                .press("Preview the effect", "kind", "EXCLUDE", "ground", "cause", "reason", "To move a mean")
                .press("Adopt for the task group")
                .ok();
        assertThat(pair.page(pair.statistician, "result").text())
                .contains("method X has changed since", "Fuel 1 10.000 0.153")
                .doesNotContain("method Y has changed");

        // An imported study has no supervisors, so one is put in.
        Member supervisor = x.supervisor(1);
        pair.add(supervisor, "TASK_GROUP");
        pair.page(supervisor, "result").ok();
        pair.site.sql(
                "insert into membership select gen_random_uuid(), l.study_id, a.id, 'SUPERVISOR', l.id from laboratory l, account a where l.study_id = %s and a.email = '%s' limit 1"
                        .formatted(x.number(), supervisor.email()));
        assertThat(List.of("result", "data", "calculator", "review", "report.pdf"))
                .allMatch(page -> pair.page(supervisor, page).status() == 403);
    }

    @Test
    void someoneWithoutAnAccountCanBeInvited() {
        pair.coordinator
                .get(pair.url + "/team")
                .press("Add to the team", "name", "Nia New", "email", "nia.new@example.org", "role", "TASK_GROUP")
                .ok();
        Screen offer = pair.site
                .stranger()
                .get(pair.site.mail.await("nia.new@example.org", "Invitation").link());
        assertThat(offer.text()).contains("comparison of two methods");
        assertThat(offer.press("Accept the invitation", "password", Site.PASSWORD)
                        .ok()
                        .text())
                .contains("About the comparison");
    }

    @Test
    void theRoutesOfOneKindOfStudyDoNotExistForTheOther() throws IOException, ClassNotFoundException {
        String study = new Scenario().url;
        int walked = 0;
        for (Class<?> resource : resources()) {
            for (Method method : resource.getDeclaredMethods()) {
                boolean get = method.isAnnotationPresent(GET.class);
                String route = path(resource) + path(method);
                String page = route.replace("/studies/{study}", "")
                        .replaceAll("\\{(id|laboratory)}", UUID.randomUUID().toString())
                        .replace("{type}", "pdf")
                        .replaceAll("\\{[^{}]*(\\{[^}]*})?}", "1");
                if ((get || method.isAnnotationPresent(POST.class))
                        && route.startsWith("/studies/")
                        && !page.matches(SHARED)) {
                    String address = (page.startsWith("/comparison/") ? study : pair.url) + page;
                    assertThat((get ? pair.coordinator.get(address) : pair.coordinator.post(address)).status())
                            .as(route)
                            .isEqualTo(404);
                    walked++;
                }
            }
        }
        assertThat(walked).isGreaterThan(100);
    }

    private static List<Class<?>> resources() throws IOException, ClassNotFoundException {
        Path root = Path.of("src/main/java");
        List<Class<?>> resources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(each -> each.toString().endsWith("Resource.java"))
                    .toList()) {
                resources.add(Class.forName(
                        root.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.')));
            }
        }
        return resources;
    }

    private static String path(java.lang.reflect.AnnotatedElement element) {
        return Optional.ofNullable(element.getAnnotation(jakarta.ws.rs.Path.class))
                .map(path -> path.value().replaceFirst("^/?", "/"))
                .orElse("");
    }

    /** With no interaction, s_R² is again 0.15, now on 0.15²/(0.14²/5 + 0.01²/72) = 6 degrees of freedom. */
    @Test
    void takesTwoStudiesUnderD6300() {
        Pairing pairing = new Pairing();
        String x = Pairing.key(Pairing.imported(false, "d6300"));
        String y = Pairing.key(Pairing.imported(true, "d6300"));

        assertThat(pairing.page(pairing.coordinator, "data")
                        .press("Match the materials", "x", x, "y", y)
                        .press("Save and see the result")
                        .ok()
                        .text())
                .contains("Fuel 1 10.000 0.153 12.050 0.153", "on 10 and 6 degrees", "Ŷ = X + 2.000");
    }
}
