package interlab.analysis;

import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
import interlab.recruiting.Redaction;
import interlab.results.Inspections;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Statistics flag; people decide. No result leaves the analysis without a named person and a reason. */
@ApplicationScoped
public class Decisions {
    private final Lapses lapses;

    private final Inspections inspections;
    private final Journal journal;

    Decisions(Lapses lapses, Inspections inspections, Journal journal) {
        this.lapses = lapses;
        this.inspections = inspections;
        this.journal = journal;
    }

    /** Refuses what could not be proposed. */
    static void vet(Actor actor, StudyAnalysis analysis, Proposal proposal) {
        Study study = actor.require(Action.PROPOSE_DECISION);
        Refusal.ifBlank(proposal.reason(), "reason", "Give the reason. The report prints it.");
        Redaction.refuseNames(actor, "reason", proposal.reason());
        if (proposal.targets().stream()
                .anyMatch(target ->
                        analysis.data().lastSubmission(target, analysis.design().properties()) == 0)) {
            throw new Refusal("There is no such result. Choose one that the laboratory has sent.");
        }
        if (proposal.excludes()
                && study.practice().grounds().stream()
                        .noneMatch(ground -> ground.key().equals(proposal.ground())
                                && ground.scopes().contains(proposal.target().scope()))) {
            throw new Refusal(
                    "ground",
                    study.practice().designation() + " does not allow "
                            + proposal.subject(analysis.design()) + " to be excluded on this ground. Choose another"
                            + " ground, or exclude something else.");
        }
        if (proposal.byTest(study.practice()) && !testProposes(analysis, proposal)) {
            throw new Refusal("ground", "No outlier test proposes this rejection. Choose another ground.");
        }
        if (study.practice().grounds().stream()
                .anyMatch(ground -> ground.key().equals(proposal.ground())
                        && !ground.flag().isEmpty()
                        && !allFlagged(analysis, proposal, ground.flag()))) {
            throw new Refusal(
                    "ground",
                    "That test does not reject " + proposal.subject(analysis.design()) + ". Choose another ground.");
        }
        if (proposal.kind() == Proposal.Kind.RETEST
                && analysis.design().replication().blindDuplicates()) {
            throw new Refusal(
                    "kind", "A retest would tell the laboratory which units are duplicates. Choose another decision.");
        }
        refuseRival(analysis, proposal, rival -> rival.inForce() || (rival.proposed() && rival.is(proposal.kind())));
        requireOpenData(study, proposal);
        if (study.imported() && proposal.kind() == Proposal.Kind.RETEST) {
            throw new Refusal("kind", "An imported study takes no new results. Choose another decision.");
        }
    }

    private static boolean allFlagged(StudyAnalysis analysis, Proposal proposal, String test) {
        return proposal.targets().stream()
                .allMatch(target -> analysis.of(analysis.design().property(target.propertyId())).flags().stream()
                        .anyMatch(flag -> flag.beyond()
                                && flag.test().equals(test)
                                && target.covers(flag.laboratory(), flag.material())));
    }

    private static boolean testProposes(StudyAnalysis analysis, Proposal proposal) {
        return analysis.design().properties().stream()
                .filter(proposal::concerns)
                .flatMap(property -> OutlierSteps.of(analysis, property).stream())
                .anyMatch(steps -> steps.screening().proposals().stream()
                        .anyMatch(step -> step.ground().equals(proposal.ground())
                                && steps.targets(step).equals(proposal.targets())));
    }

    public int propose(Actor actor, Proposal proposal, String seen) {
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        vet(actor, analysis, proposal);
        if (!seen.equals(analysis.stamp(proposal))) {
            throw new Refusal("The laboratory has sent new results since you began. Look at them, then propose again.");
        }
        int number = analysis.rulings().size() + 1;
        new Decision(actor, number, proposal, journal.now()).persist();
        String title = proposal.describe(analysis.design());
        journal.record(actor, "Proposed decision " + number + ": " + title, proposal.reason());
        journal.tell(actor, Set.of(Role.COORDINATOR), "A decision is proposed", title + ".", "/decisions/" + number);
        return number;
    }

    /** For the task group. From now on the decision drives the draft figures. */
    public void adopt(Actor actor, int number, String confirmation) {
        Study study = actor.require(Action.ADOPT_DECISION);
        StudyAnalysis analysis = new StudyAnalysis(study);
        Ruling ruling = analysis.ruling(number);
        Proposal proposal = ruling.proposal();
        refuseRival(analysis, proposal, rival -> rival.inForce() && rival.number() != number);
        requireOpenData(study, proposal);
        boolean contact = proposal.needsContact(study.traits());
        ruling.decision().adopt(actor, contact ? confirmation : "");
        if (contact) {
            Refusal.ifBlank(
                    confirmation,
                    "confirmation",
                    proposal.corrects()
                            ? "Say how the laboratory confirmed the value. Ask it first, if you have not."
                            : "Record your contact with the laboratory. That it did not reply counts too.");
            journal.confide(actor, "Recorded the contact with the laboratory for decision " + number, confirmation);
        }
        if (ruling.is(Proposal.Kind.RETEST)) {
            Target cell = proposal.target();
            inspections.askForRetest(
                    actor,
                    Laboratory.coded(actor, cell.laboratory()),
                    analysis.design().lettered(cell.material()).orElseThrow(),
                    analysis.design().property(cell.propertyId()));
        }
        lapses.afterChangeOf(actor, analysis, ruling);
        announce(actor, ruling, "");
    }

    /** A coordinator can withdraw any decision, and a statistician one that is only proposed. */
    void withdraw(Actor actor, int number, String reason) {
        StudyAnalysis analysis = new StudyAnalysis(actor.require(Action.PROPOSE_DECISION));
        Ruling ruling = analysis.ruling(number);
        if (ruling.inForce()) {
            actor.require(Action.ADOPT_DECISION);
            lapses.afterChangeOf(actor, analysis, ruling);
        }
        Refusal.ifBlank(reason, "withdrawal", "Say why the decision is withdrawn.");
        Redaction.refuseNames(actor, "withdrawal", reason);
        ruling.decision().withdraw(actor, reason);
        announce(actor, ruling, reason);
    }

    void approve(Actor actor, int number, String comment) {
        Ruling ruling = new StudyAnalysis(actor.require(Action.REVIEW_DECISION)).ruling(number);
        ruling.decision().review(actor, Decision.State.APPROVED, comment);
        announce(actor, ruling, comment);
    }

    void refuse(Actor actor, int number, String comment) {
        StudyAnalysis analysis = new StudyAnalysis(actor.require(Action.REVIEW_DECISION));
        Ruling ruling = analysis.ruling(number);
        Refusal.ifBlank(comment, "comment", "Say why you refuse the decision.");
        ruling.decision().review(actor, Decision.State.REFUSED, comment);
        lapses.afterChangeOf(actor, analysis, ruling);
        announce(actor, ruling, comment);
    }

    /** The final approval covers every decision in force. */
    public void approveWithStatement(Actor actor, StudyAnalysis analysis) {
        actor.require(Action.REVIEW_STATEMENT);
        analysis.rulings().stream().filter(Ruling::awaitsAdvisor).forEach(ruling -> {
            ruling.decision().review(actor, Decision.State.APPROVED, "");
            journal.record(actor, "Approved decision " + ruling.number(), "");
        });
    }

    private void announce(Actor actor, Ruling ruling, String why) {
        String what = "Decision " + ruling.number() + " is " + ruling.status().toLowerCase(Locale.ROOT);
        journal.record(actor, what, why);
        journal.tell(
                actor,
                ruling.audience(),
                what,
                (ruling.title() + ".\n\n" + why).strip(),
                "/decisions/" + ruling.number());
    }

    /** Correcting a result and excluding it can go together. Any other two decisions on the same data cannot. */
    private static void refuseRival(StudyAnalysis analysis, Proposal proposal, Predicate<Ruling> counts) {
        analysis.rulings().stream()
                .filter(other ->
                        !Collections.disjoint(Set.copyOf(other.proposal().targets()), proposal.targets())
                                && other.proposal().corrects() == proposal.corrects())
                .filter(counts)
                .findFirst()
                .ifPresent(rival -> {
                    throw new Refusal("Decision " + rival.number() + " (" + rival.title()
                            + ") is about the same data. Withdraw it first.");
                });
    }

    /** A revision may correct a clerical error, unless true values have been released (D2777 9.4). */
    private static void requireOpenData(Study study, Proposal proposal) {
        boolean revisable = study.revising() && !study.traits().paired();
        if ((proposal.corrects() && !revisable) || proposal.kind() == Proposal.Kind.RETEST) {
            study.requireOpenData();
        }
    }
}
