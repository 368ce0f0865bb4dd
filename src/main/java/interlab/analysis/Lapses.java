package interlab.analysis;

import interlab.design.Property;
import interlab.platform.Words;
import interlab.practices.Scope;
import interlab.results.Acceptance;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A decision ends, visibly, for the results that are no longer there. One on many cells goes on for the others. */
@ApplicationScoped
class Lapses {
    private final Journal journal;

    Lapses(Journal journal) {
        this.journal = journal;
    }

    void afterAcceptance(@Observes Acceptance acceptance) {
        Study study = acceptance.coordinator().study();
        if (Decision.of(study).isEmpty()) {
            return;
        }
        StudyAnalysis analysis = new StudyAnalysis(study);
        for (Ruling ruling : analysis.rulings().stream().filter(Ruling::live).toList()) {
            ruling.proposal().targets().stream()
                    // A verdict on a whole laboratory or material does not rest on any one result.
                    .filter(target ->
                            target.laboratory().equals(acceptance.code()) && target.scope() != Scope.LABORATORY)
                    .collect(Collectors.groupingBy(target -> cause(analysis, ruling, target, acceptance)))
                    .forEach((cause, targets) ->
                            cause.ifPresent(because -> lapse(acceptance.coordinator(), ruling, targets, because)));
        }
    }

    private static Optional<String> cause(StudyAnalysis analysis, Ruling ruling, Target target, Acceptance acceptance) {
        Property property = analysis.design().property(target.propertyId());
        if (analysis.data().replacedSince(target, property, acceptance.previous())) {
            return Optional.of("The laboratory has since sent new results in place of these.");
        }
        if (!ruling.proposal().changesData()
                && analysis.data().lastSubmission(target, List.of(property)) > acceptance.previous()) {
            return Optional.of("The laboratory has since added results to the cell.");
        }
        return ruling.inForce() && ruling.is(Proposal.Kind.RETEST) && acceptance.complete()
                ? Optional.of("The laboratory has submitted again, with these results unchanged.")
                : Optional.empty();
    }

    /** A cell, or a result in it, was retained with the values that it had then. */
    void afterChangeOf(Actor actor, StudyAnalysis analysis, Ruling changed) {
        Target result = changed.proposal().target();
        if (changed.proposal().changesData() && result.scope() == Scope.RESULT) {
            Target cell = Target.cell(
                    analysis.design().property(result.propertyId()), result.laboratory(), result.material());
            for (Ruling ruling : analysis.rulings()) {
                List<Target> inCell = ruling.proposal().targets().stream()
                        .filter(target -> target.equals(cell) || target.equals(cell.result(target.replicate())))
                        .toList();
                if (ruling.inForce() && ruling.is(Proposal.Kind.RETAIN) && !inCell.isEmpty()) {
                    lapse(
                            actor,
                            ruling,
                            inCell,
                            "The cell has since changed, through decision " + changed.number() + ".");
                }
            }
        }
    }

    private void lapse(Actor actor, Ruling ruling, List<Target> targets, String because) {
        ruling.decision().lapse(targets, because);
        String what = "Decision " + ruling.number() + " no longer applies"
                + (ruling.live() ? " to " + Words.count(targets.size(), "cell") : "");
        journal.record(actor, what, because);
        journal.tell(actor, ruling.audience(), what, ruling.title() + ". " + because, "/decisions/" + ruling.number());
    }
}
