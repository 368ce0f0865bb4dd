package interlab.analysis;

import interlab.design.Property;
import interlab.forms.Refusal;
import interlab.practices.Scales;
import interlab.practices.StatementForm;
import interlab.recruiting.Redaction;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.List;

/** What a practice leaves to the statistician. */
@ApplicationScoped
public class Choices {
    private final Journal journal;

    Choices(Journal journal) {
        this.journal = journal;
    }

    public void choose(Actor actor, StudyAnalysis analysis, List<Property> properties, StatementForm form) {
        Study study = actor.require(Action.DRAFT_STATEMENT);
        properties.forEach(property -> new PropertyChoice(study, property, PropertyChoice.Kind.FORM, form).persist());
        journal.record(
                actor,
                "Chose the form of the statement for "
                        + (properties.size() == 1 ? properties.get(0).name() : "every property"),
                analysis.picker(properties.get(0)).label(form));
    }

    void transform(Actor actor, Property property, Scales scales) {
        Study study = actor.require(Action.DRAFT_STATEMENT);
        Redaction.refuseNames(actor, "why", scales.reason());
        new PropertyChoice(study, property, PropertyChoice.Kind.SCALES, scales).persist();
        // A refusal rolls the choice back.
        String outside = OutlierSteps.of(new StudyAnalysis(study), property)
                .orElseThrow(NotFoundException::new)
                .screening()
                .outsideDomain();
        if (!outside.isEmpty()) {
            throw new Refusal("common", outside);
        }
        journal.record(
                actor,
                "Chose the transformation for " + property.name() + ": "
                        + (scales.common().isEmpty() ? "as the regression suggests" : scales.common())
                        + (scales.repeatability().isEmpty() ? "" : ", and " + scales.repeatability() + " for r"),
                scales.reason());
    }
}
