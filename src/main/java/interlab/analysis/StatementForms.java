package interlab.analysis;

import interlab.design.Property;
import interlab.practices.StatementForm;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class StatementForms {
    private final Journal journal;

    StatementForms(Journal journal) {
        this.journal = journal;
    }

    public void choose(Actor actor, StudyAnalysis analysis, List<Property> properties, StatementForm form) {
        Study study = actor.require(Action.DRAFT_STATEMENT);
        properties.forEach(property -> new ChosenForm(study, property, form).persist());
        journal.record(
                actor,
                "Chose the form of the statement for "
                        + (properties.size() == 1 ? properties.get(0).name() : "every property"),
                analysis.picker(properties.get(0)).label(form));
    }
}
