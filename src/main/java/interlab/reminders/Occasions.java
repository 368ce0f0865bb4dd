package interlab.reminders;

import interlab.documents.Facts;
import interlab.mail.Link;
import interlab.mail.Links;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.samples.Assignment;
import interlab.study.Invitation;
import interlab.study.Membership;
import interlab.study.Phase;
import interlab.study.Study;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules: what a study waits for now, from whom, and when they are reminded. */
final class Occasions {
    private static final int AFTER_INVITATION = 7;
    private static final int BEFORE_ANSWERS = 3;
    private static final int AFTER_SHIPMENT = 7;
    private static final int BEFORE_RESULTS = 7;
    private static final int AFTER_QUERY = 5;

    /** No reminder follows on the heels of the mail that it is about. */
    private static final int QUIET = 2;

    /** A deadline that is longer past is the coordinator's to take up. */
    private static final int OVERDUE_FOR = 14;

    private final Study study;

    private final List<Membership.Member> members;

    private Occasions(Study study) {
        this.study = study;
        this.members = Membership.members(study);
    }

    /** Whether reminded already or not, earliest first. */
    static List<Occasion> of(Study study, Links links, Instant now) {
        if (!study.phase().open() || !study.main().phase().open()) {
            return List.of();
        }
        Occasions rules = new Occasions(study);
        return Stream.concat(rules.ofInvitations(links), rules.atWork().flatMap(rules::ofLaboratory))
                .filter(occasion -> occasion.days().remain(study.day(now)))
                .sorted(Comparator.comparing(occasion -> occasion.days().first()))
                .toList();
    }

    static Facts inWords() {
        return Facts.of(
                Occasion.Kind.INVITATION.label(),
                BEFORE_ANSWERS + " days before answers are due, or without a deadline " + AFTER_INVITATION
                        + " days after the invitation",
                Occasion.Kind.SHIPMENT.label(),
                AFTER_SHIPMENT + " days after the shipment",
                Occasion.Kind.RESULTS_DUE.label(),
                BEFORE_RESULTS + " days before the deadline, once the units are shipped",
                Occasion.Kind.RESULTS_OVERDUE.label(),
                "The day after the deadline",
                Occasion.Kind.QUERY.label(),
                AFTER_QUERY + " days after the query");
    }

    private Stream<Occasion> ofInvitations(Links links) {
        List<Invitation> open = Invitation.openIn(study);
        Map<UUID, List<Instant>> sendings =
                links.madeFor(open.stream().map(Invitation::id).toList());
        Map<UUID, Laboratory> laboratories =
                Laboratory.of(study).stream().collect(Collectors.toMap(Laboratory::id, each -> each));
        return open.stream()
                .flatMap(invitation ->
                        ofInvitation(invitation, sendings.getOrDefault(invitation.id(), List.of()), laboratories));
    }

    private Stream<Occasion> ofInvitation(
            Invitation invitation, List<Instant> sendings, Map<UUID, Laboratory> laboratories) {
        // A successor answers for themselves, like a member of the team, and not for the laboratory.
        boolean personal =
                invitation.laboratoryId() == null || invitation.predecessor().isPresent();
        Laboratory laboratory = personal ? null : laboratories.get(invitation.laboratoryId());
        if (sendings.isEmpty()
                || (laboratory != null
                        && (!laboratory.awaited()
                                || study.dataClosed()
                                || study.phase().reached(Phase.FINAL_REVIEW)))) {
            return Stream.empty();
        }
        LocalDate latest = study.day(sendings.get(sendings.size() - 1));
        LocalDate due = laboratory == null ? null : study.schedule().answersDue();
        String key = "invitation " + invitation.id();
        String text = "Dear " + invitation.name() + ",\n\n"
                + (laboratory == null
                        ? "You are invited to join, as " + invitation.role().label() + ","
                        : "Your laboratory is invited to take part in")
                + " the " + study.kind() + " “" + study.title() + "”, and we have no answer yet.";
        Occasion.Days days = new Occasion.Days(
                latest.plusDays(AFTER_INVITATION),
                latest.plusDays(Link.Purpose.INVITATION.life().toDays()));
        // A latecomer was invited too close to the deadline, or after it, to be held to it.
        if (due != null && !study.day(sendings.get(0)).plusDays(QUIET).isAfter(due)) {
            key += " " + due;
            text += " Please answer by " + study.answersDue() + ".";
            days = new Occasion.Days(due.minusDays(BEFORE_ANSWERS), due).notBefore(latest.plusDays(QUIET));
        }
        return Stream.of(new Occasion(
                Occasion.Kind.INVITATION,
                key,
                laboratory == null ? invitation.name() : laboratory.name(),
                List.of(invitation.email()),
                days,
                text + "\n\nRead more and answer here:",
                new Occasion.Answer.ByLink(invitation.id())));
    }

    private Stream<Progress> atWork() {
        boolean takesResults =
                !study.dataClosed() && (study.phase() == Phase.TESTING || study.phase() == Phase.ANALYSIS);
        return takesResults && !study.imported() && !study.comparison()
                ? Progress.of(study).stream()
                        .filter(progress -> progress.laboratory().takesPart())
                : Stream.empty();
    }

    private Stream<Occasion> ofLaboratory(Progress progress) {
        Laboratory laboratory = progress.laboratory();
        List<Occasion> all = new ArrayList<>();
        progress.openQuery()
                .ifPresent(query -> all.add(to(
                        laboratory,
                        Occasion.Kind.QUERY,
                        query.at(),
                        Occasion.Days.from(study.day(query.at()).plusDays(AFTER_QUERY)),
                        "The coordinator asked on " + Words.date(study.day(query.at())) + ":\n\n" + query.text()
                                + "\n\nPlease answer here:")));
        Assignment box = progress.assignment();
        if (box == null || !box.takesResults() || progress.saysComplete()) {
            return all.stream();
        }
        LocalDate shipped = box.shippedOn();
        boolean begun = progress.latest().isPresent();
        if (shipped != null && box.receivedOn() == null && !begun) {
            all.add(to(
                    laboratory,
                    Occasion.Kind.SHIPMENT,
                    shipped,
                    Occasion.Days.from(shipped.plusDays(AFTER_SHIPMENT)),
                    "Your units were shipped on " + Words.date(shipped) + "."
                            + (box.tracking().isEmpty() ? "" : " Tracking: " + box.tracking() + ".")
                            + " Please confirm that they have arrived, or tell the coordinator that they have not:"));
        }
        LocalDate due = study.schedule().resultsDue();
        if (due != null && (begun || !box.awaitsShipment())) {
            LocalDate earliest = shipped == null ? LocalDate.MIN : shipped.plusDays(QUIET);
            String state = begun ? " Send the rest, or say that you have sent everything:" : " Send them here:";
            all.add(to(
                    laboratory,
                    Occasion.Kind.RESULTS_DUE,
                    due,
                    new Occasion.Days(due.minusDays(BEFORE_RESULTS), due).notBefore(earliest),
                    "Your results are due by " + study.resultsDue() + "." + state));
            if (shipped == null || shipped.isBefore(due)) {
                all.add(to(
                        laboratory,
                        Occasion.Kind.RESULTS_OVERDUE,
                        due,
                        new Occasion.Days(due.plusDays(1), due.plusDays(OVERDUE_FOR)).notBefore(earliest),
                        "Your results were due by " + study.resultsDue() + ", and are still welcome." + state));
            }
        }
        return all.stream();
    }

    private Occasion to(Laboratory laboratory, Occasion.Kind kind, Temporal cause, Occasion.Days days, String text) {
        List<String> supervisors = members.stream()
                .filter(member -> laboratory.id().equals(member.membership().laboratoryId())
                        && member.account().rights().active())
                .map(member -> member.account().email())
                .toList();
        return new Occasion(
                kind,
                kind.name() + " " + laboratory.id() + " " + cause,
                laboratory.name(),
                supervisors,
                days,
                "For " + laboratory.name() + ":\n\n" + text,
                new Occasion.Answer.OnPage(study.url() + "/bench/" + laboratory.id()));
    }
}
