package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Crawl;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaboratoriesStayAnonymousIT {
    private final Scenario study = new Scenario();

    private List<String> markers() {
        return IntStream.rangeClosed(1, 8)
                .boxed()
                .flatMap(i -> Stream.of(
                        Scenario.name(i),
                        study.id(i),
                        study.supervisor(i).name(),
                        study.supervisor(i).email()))
                .collect(Collectors.toCollection(
                        () -> new ArrayList<>(List.of("Olive Operator", "Side Street", "Behind the mill"))));
    }

    private String seenBy(Member member) {
        return Crawl.of(member.client(), study.url).everything();
    }

    @Test
    void nothingThatTheTeamCanReachNamesALaboratory() {
        study.testing();
        Scenario.submit(
                        study.upload(3, study.results(3)),
                        "Olive Operator of " + Scenario.name(3) + " had a power cut. Behind the mill")
                .ok();
        assertThat(seenBy(study.statistician)).doesNotContain("power cut");
        Screen inspection = study.inspection(3);
        String proposed = inspection.value("remarks");
        assertThat(proposed).isEqualTo("[redacted] of [redacted] had a power cut. Behind the mill");
        assertThat(inspection
                        .press("Accept the results", "remarks", Scenario.name(3))
                        .problems())
                .contains("Take the name out");
        inspection
                .press("Accept the results", "remarks", proposed.replace("Behind the mill", ""))
                .ok();
        study.bench(3)
                .press("Send to the coordinator", "message", "We are Behind the mill")
                .ok();
        study.decided();

        for (Member member : List.of(study.statistician, study.taskGroup, study.advisor)) {
            assertThat(seenBy(member)).contains("power cut").doesNotContain(markers());
            for (String page : List.of(
                    "/laboratories",
                    "/progress",
                    "/samples",
                    "/samples/packing-key.pdf",
                    "/bench/" + study.id(1),
                    "/progress/" + study.id(1))) {
                assertThat(member.get(study.url + page).status()).as(page).isIn(403, 404);
            }
        }
        assertThat(seenBy(study.coordinator)).contains(markers());

        study.inFinalReview();
        assertThat(study.statistician.get(study.url + "/report.pdf").text()).doesNotContain(markers());
        String names = IntStream.rangeClosed(1, 8).mapToObj(Scenario::name).collect(Collectors.joining(" • "));
        assertThat(study.advisor.get(study.url + "/report.pdf").text().split(names, -1))
                .hasSize(2)
                .allSatisfy(rest -> assertThat(rest).doesNotContain(markers()));
        study.site.mail.await(study.advisor.email(), "A statement waits for you: " + study.title);
        for (Member member : List.of(study.statistician, study.taskGroup, study.advisor)) {
            assertThat(study.site.mail.to(member.email()).toString()).doesNotContain(markers());
        }
    }

    @Test
    void codesFollowNeitherTheAlphabetNorTheOrderOfJoining() {
        // Two studies, since one comes out in order by chance once in 40,320 times.
        assertThat(Stream.of(study, new Scenario())
                        .map(Scenario::testing)
                        .map(each -> IntStream.rangeClosed(1, 8)
                                .mapToObj(each::code)
                                .map(Integer::valueOf)
                                .toList()))
                .allSatisfy(codes -> assertThat(codes).doesNotHaveDuplicates())
                .anySatisfy(codes ->
                        assertThat(codes).isNotEqualTo(codes.stream().sorted().toList()));
    }
}
