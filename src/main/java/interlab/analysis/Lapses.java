package interlab.analysis;

import interlab.design.Property;
import interlab.practices.Scope;
import interlab.results.Acceptance;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** A decision ends, visibly, when the results that it was about are no longer there. */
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
        for (Ruling ruling : analysis.rulings()) {
            Target target = ruling.proposal().target();
            // A verdict on a whole laboratory or material does not rest on any one result.
            if (!ruling.live()
                    || !target.laboratory().equals(acceptance.code())
                    || target.scope() == Scope.LABORATORY) {
                continue;
            }
            Property property = analysis.design().property(target.propertyId());
            int basedOn = ruling.decision().basedOn();
            boolean fresh = analysis.data().lastSubmission(target, List.of(property)) > basedOn;
            if (analysis.data().replacedSince(target, property, basedOn)) {
                lapse(acceptance.coordinator(), ruling, "The laboratory has since sent new results in place of these.");
            } else if (fresh && !ruling.proposal().changesData()) {
                lapse(acceptance.coordinator(), ruling, "The laboratory has since added results to this cell.");
            } else if (ruling.inForce() && ruling.is(Proposal.Kind.RETEST) && acceptance.complete()) {
                lapse(
                        acceptance.coordinator(),
                        ruling,
                        "The laboratory has submitted again, with these results unchanged.");
            }
        }
    }

    /** A cell was retained with the values that it had then. */
    void afterChangeOf(Actor actor, StudyAnalysis analysis, Ruling changed) {
        Target target = changed.proposal().target();
        if (changed.proposal().changesData() && target.scope() == Scope.RESULT) {
            analysis
                    .rulingsOn(analysis.design().property(target.propertyId()), target.laboratory(), target.material())
                    .stream()
                    .filter(ruling -> ruling.inForce() && ruling.is(Proposal.Kind.RETAIN))
                    .forEach(ruling -> lapse(
                            actor, ruling, "The cell has since changed, through decision " + changed.number() + "."));
        }
    }

    private void lapse(Actor actor, Ruling ruling, String because) {
        ruling.decision().lapse(because);
        String what = "Decision " + ruling.number() + " no longer applies";
        journal.record(actor, what, because);
        journal.tell(actor, ruling.audience(), what, ruling.title() + ". " + because, "/decisions/" + ruling.number());
    }
}
