package interlab.reminders;

import interlab.documents.Facts;
import interlab.mail.OutgoingMail;
import interlab.platform.Words;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What the coordinator sees of a study's mail.
 *
 * @param sent one page of it, newest first
 */
public record MailPage(
        List<Failure> failed,
        List<OutgoingMail> waiting,
        List<Planned> planned,
        List<OutgoingMail> sent,
        int sentInAll,
        int page) {
    private static final int PAGE_SIZE = 25;

    /** The blocker says why it cannot be sent again, and is empty when it can. */
    public record Failure(OutgoingMail mail, String blocker) {
        public String cause() {
            return mail.lastError().isEmpty()
                    ? "The portal had no mail server, or was not running for five days."
                    : mail.lastError();
        }
    }

    /** The reminders of one kind that go out on one day, or that nobody can get. */
    public record Planned(LocalDate day, Occasion.Kind kind, boolean reachable, String addressees) {}

    static MailPage of(Standing standing, List<Failure> failed, int wanted, boolean demo) {
        long study = standing.study().id();
        // The demo's inboxes show mail straight from the outbox.
        var sent = OutgoingMail.ofStudy(study, demo ? OutgoingMail.State.WAITING : OutgoingMail.State.SENT)
                .page(0, PAGE_SIZE);
        int page = Math.max(1, Math.min(wanted, sent.pageCount()));
        return new MailPage(
                failed,
                demo
                        ? List.of()
                        : OutgoingMail.ofStudy(study, OutgoingMail.State.WAITING)
                                .list(),
                planned(standing),
                sent.page(page - 1, PAGE_SIZE).list(),
                (int) sent.count(),
                page);
    }

    private static List<Planned> planned(Standing standing) {
        LocalDate today = standing.study().day(standing.now());
        return standing.toCome().stream()
                .collect(Collectors.groupingBy(
                        each -> new Planned(
                                each.days().notBefore(today).first(),
                                each.kind(),
                                !each.recipients().isEmpty(),
                                ""),
                        LinkedHashMap::new,
                        Collectors.mapping(Occasion::addressee, Collectors.toCollection(LinkedHashSet::new))))
                .entrySet()
                .stream()
                .map(group -> new Planned(
                        group.getKey().day,
                        group.getKey().kind,
                        group.getKey().reachable,
                        String.join("; ", group.getValue())))
                .toList();
    }

    public String summary() {
        return Words.count(sentInAll, "message") + " sent, " + (waiting.isEmpty() ? "none" : waiting.size())
                + " waiting, " + (failed.isEmpty() ? "none" : failed.size()) + " failed.";
    }

    public boolean severalToSendAgain() {
        return failed.stream().filter(failure -> failure.blocker.isEmpty()).count() > 1;
    }

    public Facts rules() {
        return Occasions.inWords();
    }

    public LocalTime hour() {
        return Occasion.MORNING;
    }

    /** The number of that page, or 0 if there is none. */
    public int newer() {
        return page - 1;
    }

    public int older() {
        return page * PAGE_SIZE < sentInAll ? page + 1 : 0;
    }
}
