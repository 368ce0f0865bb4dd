package interlab.reminders;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Mailbox;
import interlab.testing.Patience;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The portal's clock is set to 2019. New York's clocks went forward on March 10 of that year. */
class RemindersIT {
    private final Scenario study = new Scenario();
    private final Site site = study.site;
    private final List<String> seen = new ArrayList<>();

    @AfterEach
    void returnToThePresent() {
        site.returnToThePresent();
    }

    @Test
    void eachOccasionIsRemindedOnceAndOnlyWhileItStands() {
        travelTo("2019-03-01T12:00-05:00");
        study.testing();
        reschedule("2019-03-20");
        invite("Ivywood", "ivy@example.org");
        study.coordinator
                .get(study.url + "/team")
                .press("Add to the team", "name", "Tom", "email", "tom@example.org", "role", "TASK_GROUP")
                .ok();
        study.bench(1).press("Confirm receipt").ok();
        study.upload(2, study.results(2))
                .press(
                        "Submit the results",
                        "testedOn",
                        "2019-03-01",
                        "operator",
                        "Olive",
                        "answer0",
                        "A photometer",
                        "complete",
                        "yes")
                .ok();
        study.inspection(2).press("Send the query", "query", "Which lot?").ok();
        IntStream.rangeClosed(4, 8)
                .forEach(laboratory -> study.coordinator
                        .get(study.url + "/laboratories/" + study.id(laboratory))
                        .press("Record it", "reason", "No time")
                        .ok());
        assertThat(page().text())
                .contains(
                        "March 6, 2019 · Query unanswered Birchwood Laboratories",
                        "March 13, 2019 · Results due Alderwood Laboratories; Cedarwood Laboratories");

        assertThat(remindersAt("2019-03-06T08:50-05:00")).isEmpty();
        assertThat(remindersAt("2019-03-06T09:00-05:00"))
                .containsExactly("sam.birchson: a query waits for your answer");
        assertThat(remindersAt("2019-03-08T09:00-05:00"))
                .containsExactly(
                        "sam.cedarson: please confirm that your units arrived", "tom: please answer your invitation");
        assertThat(remindersAt("2019-03-13T08:50-04:00"))
                .as("the day for answers has passed")
                .isEmpty();
        assertThat(remindersAt("2019-03-13T09:00-04:00"))
                .containsExactly("sam.alderson: results are due soon", "sam.cedarson: results are due soon");
        Mailbox.Letter letter = site.mail.await(study.supervisor(1).email(), "results are due soon: " + study.title);
        assertThat(letter.text()).contains("Mar 20, 2019, 23:59 EDT").doesNotContain("Cedar");
        assertThat(letter.link()).endsWith(study.benchUrl(1));

        site.portal.restart();
        assertThat(remindersAt("2019-03-13T10:00-04:00")).isEmpty();

        study.bench(2).press("Send the answer", "message", "Lot 5").ok();
        study.inspection(2).press("Send the query", "query", "And its date?").ok();
        study.coordinator
                .get(study.url + "/schedule")
                .press("Save", "answersDue", "2019-03-21", "resultsDue", "2019-03-25")
                .ok();
        assertThat(remindersAt("2019-03-18T09:00-04:00"))
                .containsExactly(
                        "ivy: please answer your invitation",
                        "sam.alderson: results are due soon",
                        "sam.birchson: a query waits for your answer",
                        "sam.cedarson: results are due soon");
        assertThat(site.stranger()
                        .get(site.mail.await("ivy@example.org", "Reminder").link())
                        .text())
                .contains("Accept the invitation");
        assertThat(remindersAt("2019-03-26T09:00-04:00"))
                .containsExactly("sam.alderson: results are overdue", "sam.cedarson: results are overdue");

        reschedule("2019-04-05");
        study.coordinator
                .post(study.url + "/cancellation", "reason", "No funds")
                .ok();
        assertThat(remindersAt("2019-03-29T09:00-04:00")).isEmpty();
        assertThat(study.coordinator.get(study.url + "/history").text()).contains("Reminded Cedarwood Laboratories");
        assertThat(study.statistician.get(study.url + "/history").text()).doesNotContain("Reminded");
        assertThat(study.statistician.get(study.url + "/mail").status()).isEqualTo(403);
        assertThat(study.supervisor(1).get(study.url + "/mail").status()).isEqualTo(403);
        assertThat(page().follow("Older mail").source()).contains("Invitation").doesNotContain("/invitations/");
    }

    @Test
    void theCoordinatorSeesWhatFailedAndSendsItAgain() {
        travelTo("2019-05-01T12:00Z");
        site.mail.close();
        try {
            invite("Junewood", "june@example.org");
            invite("Kapokwood", "kapok@example.org");
            awaitOnPage("(?s).*2 waiting(.*Connection refused){2}.*");
            site.travelTo("2019-05-08T09:00Z");
            awaitOnPage("(?s).*2 waiting, 2 failed(.*Connection refused){4}.*");
            study.coordinator
                    .get(study.url + "/laboratories")
                    .follow("Kapokwood")
                    .press("Take back: kapok@example.org")
                    .ok();
            site.travelTo("2019-05-08T09:10Z");
        } finally {
            site.mail.comeBack();
        }
        Screen page = page();
        assertThat(page.text()).contains("1 waiting, 2 failed", "answered or taken back");
        assertThat(page.html().select("main button").eachAttr("aria-label"))
                .containsExactly("Send again: june@example.org");
        page.press("Send again: june@example.org").ok();
        assertThat(page.press("Send again: june@example.org").problems()).contains("on its way already");

        site.travelTo("2019-05-08T10:00Z");
        awaitOnPage("(?s).*2 messages sent, none waiting, 1 failed.*");
        String link = site.mail.await("june@example.org", "Invitation: ").link();
        assertThat(site.stranger().get(link).text()).contains("Accept the invitation");
        assertThat(page().source()).doesNotContain(link.substring(link.lastIndexOf('/')));
        assertThat(site.mail.to("june@example.org")).hasSize(2);
        assertThat(site.mail.to("kapok@example.org")).isEmpty();
    }

    @Test
    void aReminderOnTheLastDayOutlastsADeadMailServer() {
        travelTo("2019-06-10T12:00Z");
        study.coordinator
                .get(study.url + "/schedule")
                .press("Save", "timeZone", "UTC", "answersDue", "2019-06-12")
                .ok();
        invite("Larchwood", "larch@example.org");
        travelTo("2019-06-12T08:00Z");
        site.mail.close();
        try {
            site.travelTo("2019-06-12T09:00Z");
            awaitOnPage("(?s).*1 waiting.*Connection refused.*");
            site.travelTo("2019-06-12T09:10Z");
        } finally {
            site.mail.comeBack();
        }
        site.travelTo("2019-06-12T11:00Z");

        assertThat(site.mail.await("larch@example.org", "Reminder").text()).contains("Please answer by");
    }

    /** Those written since the last look, in alphabetical order. */
    private List<String> remindersAt(String time) {
        travelTo(time);
        List<String> fresh =
                new ArrayList<>(sql("select split_part(recipient, '@', 1) || ': ' || substring(subject from ', (.*?):')"
                        + " from outgoing_mail where subject like 'Reminder%' and study_id = " + study.number()));
        seen.forEach(fresh::remove);
        seen.addAll(fresh);
        return fresh.stream().sorted().toList();
    }

    /** Mail that was still waiting would be too old on arrival. */
    private void travelTo(String time) {
        Patience.until(
                "the outbox to empty",
                () -> Optional.of(sql("select id from outgoing_mail where state = 'WAITING' and study_id = "
                                + study.number()))
                        .filter(List::isEmpty));
        site.travelTo(time);
    }

    private void reschedule(String resultsDue) {
        study.coordinator
                .get(study.url + "/schedule")
                .press("Save", "timeZone", "America/New_York", "answersDue", "2019-03-12", "resultsDue", resultsDue)
                .ok();
    }

    private void invite(String laboratory, String email) {
        study.coordinator
                .get(study.url + "/laboratories")
                .press("Send the invitation", "laboratory", laboratory, "name", "Jo", "email", email)
                .ok();
    }

    private Screen page() {
        return study.coordinator.get(study.url + "/mail").ok();
    }

    private void awaitOnPage(String pattern) {
        Patience.until(pattern, () -> Optional.of(page().text()).filter(text -> text.matches(pattern)));
    }

    private List<String> sql(String query) {
        try {
            return site.sql(query);
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
