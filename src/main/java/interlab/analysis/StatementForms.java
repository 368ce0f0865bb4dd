package interlab.analysis;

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
                "Chose the form of the statement for " + (properties.size() == 1 ? properties.get(0).name() : "every property"),
                analysis.picker(properties.get(0)).label(form));
    }
}
