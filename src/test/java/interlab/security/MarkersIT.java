package interlab.security;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.security.Part.Format;
import interlab.security.Reply.Kind;
import interlab.testing.Site;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MarkersIT {
    private static Harvest harvest;
    private static Map<Marker, List<Reply>> sightings;

    @BeforeAll
    static void crawl() throws Exception {
        harvest = Harvest.shared();
        sightings = sightings(harvest.replies());
        System.out.printf(
                "Markers: %d markers, %d roles, %d addresses, %d pages (%d refusals), %d downloads, %d API replies, %d mails%n",
                Marker.values().length,
                harvest.study().clients.size(),
                harvest.replies().stream()
                        .filter(reply -> reply.kind() != Kind.MAIL)
                        .map(Reply::address)
                        .distinct()
                        .count(),
                harvest.of(Kind.PAGE).count(),
                harvest.of(Kind.PAGE).filter(reply -> reply.status() >= 400).count(),
                harvest.of(Kind.DOWNLOAD).count(),
                harvest.of(Kind.API).count(),
                harvest.of(Kind.MAIL).count());
    }

    private static Map<Marker, List<Reply>> sightings(List<Reply> replies) {
        Map<Marker, List<Reply>> found = new EnumMap<>(Marker.class);
        Stream.of(Marker.values()).forEach(marker -> found.put(marker, new ArrayList<>()));
        Map<Part, Set<Marker>> read = new HashMap<>();
        for (Reply reply : replies) {
            reply.parts().stream()
                    .flatMap(part -> read.computeIfAbsent(part, Part::markers).stream())
                    .distinct()
                    .forEach(marker -> found.get(marker).add(reply));
        }
        return found;
    }

    private static List<String> leaks(Map<Marker, List<Reply>> found) {
        return found.entrySet().stream()
                .flatMap(each -> each.getValue().stream()
                        .filter(reply -> !each.getKey().mayReach(reply))
                        .map(reply -> each.getKey() + " reached " + reply))
                .toList();
    }

    @Test
    void noMarkerReachesSomeoneWhoMayNotSeeIt() {
        assertThat(leaks(sightings)).isEmpty();
    }

    @Test
    void everyMarkerReachesSomeoneWhoMaySeeIt() {
        assertThat(sightings)
                .allSatisfy((marker, replies) ->
                        assertThat(replies).as("%s", marker).anyMatch(marker::mayReach));
    }

    @Test
    void everyRoleAndEveryFormatShowsTheCrawlSomeMarker() {
        List<Reply> marked = sightings.values().stream().flatMap(List::stream).toList();
        assertThat(marked.stream().map(Reply::viewer).distinct())
                .containsAll(EnumSet.complementOf(EnumSet.of(Viewer.STRANGER, Viewer.OTHER_COORDINATOR)));
        assertThat(Format.values())
                .allSatisfy(format -> assertThat(harvest.parts(format)
                                .anyMatch(part -> !part.markers().isEmpty()))
                        .as("a marker in %s", format)
                        .isTrue());
        assertThat(sightings.get(Marker.RESULT))
                .anyMatch(reply -> reply.address().endsWith(".zip"))
                .anyMatch(reply -> reply.kind() == Kind.API && reply.viewer() == Viewer.OWN_SUPERVISOR)
                .anyMatch(reply -> reply.kind() == Kind.API && reply.viewer() == Viewer.STATISTICIAN);
    }

    @Test
    void theReportNamesALaboratoryOnlyInItsList() {
        assertThat(sightings.get(Marker.LABORATORY).stream().filter(Marker::listsLaboratories))
                .isNotEmpty()
                .allSatisfy(reply -> assertThat(reply.parts().stream()
                                .filter(part -> part.holds(Marker.LABORATORY.word))
                                .map(part -> part.text().split(Marker.LABORATORY.word, -1).length - 1))
                        .as("%s", reply)
                        .containsExactly(1));
    }

    @Test
    void aLaboratorysIdReachesNobodyButItselfAndTheCoordinator() {
        String id = harvest.study().laboratories.get(0);
        // A refusal may repeat the address that was asked for.
        assertThat(harvest.replies().stream()
                        .filter(reply -> !reply.address().contains(id) && reply.holds(id))
                        .map(Reply::viewer)
                        .distinct())
                .containsExactlyInAnyOrder(Viewer.COORDINATOR, Viewer.OWN_SUPERVISOR);
    }

    @Test
    void theLogHoldsNoMarkerPasswordOrToken() {
        // The operator reads the setup link there.
        String log = harvest.study().site.portal.output().replaceFirst("/setup/\\w+", "");
        assertThat(log)
                .contains("is ready at")
                .doesNotContainIgnoringCase(
                        Stream.of(Marker.values()).map(marker -> marker.word).toArray(String[]::new))
                .doesNotContain(Site.PASSWORD)
                .doesNotContain(harvest.study().tokens.values())
                .doesNotContainPattern("(?<!\\p{XDigit})\\p{XDigit}{48}(?!\\p{XDigit})");
    }

    @Test
    void blindLabelsGiveAwayNeitherMaterialNorLevel() throws Exception {
        MarkedStudy blind = new MarkedStudy("d6300");
        blind.toTesting();
        Crawler crawler = new Crawler(blind);
        crawler.crawl(Stage.TESTING);
        System.out.printf(
                "Markers, with blind duplicates: %d replies and mails%n",
                crawler.replies().size());
        Map<Marker, List<Reply>> found = sightings(crawler.replies());
        assertThat(leaks(found)).isEmpty();
        assertThat(crawler.replies().stream().filter(reply -> reply.address().endsWith("/replicates")))
                .anyMatch(reply -> Jsoup.parse(reply.parts().get(1).source())
                        .select("[name=units][checked]")
                        .val()
                        .equals("blind"));
        assertThat(List.of(Marker.MATERIAL, Marker.NOMINAL_LEVEL, Marker.TRUE_VALUE))
                .allSatisfy(marker -> assertThat(found.get(marker)).isNotEmpty());
    }
}
