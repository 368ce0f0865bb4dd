package interlab.reminders;

import interlab.mail.Links;
import interlab.mail.OutgoingMail;
import interlab.study.Study;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * A study's occasions beside the reminders that it has had.
 *
 * @param reminded the key of each reminder's occasion, by the id of its mail
 */
record Standing(Study study, Instant now, List<Occasion> occasions, Map<UUID, String> reminded) {

    static Standing of(Study study, Links links, Instant now) {
        return new Standing(study, now, Occasions.of(study, links, now), Reminder.of(study));
    }

    List<Occasion> toCome() {
        Set<String> done = Set.copyOf(reminded.values());
        return occasions.stream()
                .filter(occasion -> occasion.days().any() && !done.contains(occasion.key()))
                .toList();
    }

    List<Occasion> due() {
        return toCome().stream().filter(occasion -> occasion.due(study, now)).toList();
    }

    /** Whether this is a reminder of something that its recipient no longer has to do. */
    boolean outdated(OutgoingMail mail) {
        String key = reminded.get(mail.id());
        return key != null
                && occasions.stream()
                        .noneMatch(occasion -> occasion.key().equals(key)
                                && occasion.recipients().contains(mail.recipient()));
    }

    /** Reminders that the mail server has held up for so long that they should not go. */
    List<OutgoingMail> overtaken() {
        return OutgoingMail.ofStudy(study.id(), OutgoingMail.State.WAITING).list().stream()
                .filter(mail -> !mail.lastError().isEmpty() && outdated(mail))
                .toList();
    }
}
