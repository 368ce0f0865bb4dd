package interlab.reminders;

import interlab.study.Study;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;

/**
 * Something that a study waits for, and the days on which a reminder of it is in place.
 *
 * @param key differs for a new deadline, shipment or query, and for nothing else
 * @param addressee the laboratory or the person, for the coordinator to read
 * @param recipients empty for a laboratory at which nobody has an account
 */
public record Occasion(
        Kind kind, String key, String addressee, List<String> recipients, Days days, String text, Answer answer) {
    /** In the study's time zone. */
    static final LocalTime MORNING = LocalTime.of(9, 0);

    public enum Kind {
        INVITATION("Invitation unanswered", "please answer your invitation"),
        SHIPMENT("Receipt unconfirmed", "please confirm that your units arrived"),
        RESULTS_DUE("Results due", "results are due soon"),
        RESULTS_OVERDUE("Results overdue", "results are overdue"),
        QUERY("Query unanswered", "a query waits for your answer");

        private final String label;
        private final String subject;

        Kind(String label, String subject) {
            this.label = label;
            this.subject = subject;
        }

        public String label() {
            return label;
        }
    }

    /** Both included. The later ones serve a portal that was not running on the first. */
    public record Days(LocalDate first, LocalDate last) {
        static Days from(LocalDate first) {
            return new Days(first, LocalDate.MAX);
        }

        Days notBefore(LocalDate day) {
            return day.isAfter(first) ? new Days(day, last) : this;
        }

        boolean remain(LocalDate today) {
            return !today.isAfter(last);
        }

        /** After a mail close to the last day, the occasion stands and has no day left for a reminder. */
        boolean any() {
            return !first.isAfter(last);
        }
    }

    /** Where the mail leads. */
    public sealed interface Answer {
        record OnPage(String path) implements Answer {}

        record ByLink(UUID invitationId) implements Answer {}
    }

    boolean due(Study study, Instant now) {
        ZoneId zone = ZoneId.of(study.schedule().timeZone());
        return !recipients.isEmpty()
                && !now.isBefore(days.first.atTime(MORNING).atZone(zone).toInstant());
    }

    String subject(Study study) {
        return "Reminder, " + kind.subject + ": " + study.title();
    }
}
