package interlab.statement;

import interlab.analysis.StudyAnalysis;
import interlab.forms.Refusal;
import interlab.practices.StatementProse;
import interlab.recruiting.Redaction;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Statements {
    private final Journal journal;

    Statements(Journal journal) {
        this.journal = journal;
    }

    /** A paragraph left empty goes back to the generated text. */
    public void draft(Actor actor, StatementProse edited, String seen) {
        Statement current = Statement.of(new StudyAnalysis(actor.require(Action.DRAFT_STATEMENT)));
        StatementProse prose = Part.compose(part -> part.of(part.of(edited).isBlank() ? current.generated() : edited));
        if (current.drafted() && current.stale().isEmpty() && prose.equals(current.prose())) {
            return;
        }
        Refusal.ifChanged(seen, current.stamp());
        current.parts().forEach(part -> Redaction.refuseNames(actor, part.field(), part.of(prose)));
        new StatementDraft(actor, prose, current.generated()).persist();
        journal.record(actor, "Drafted the statement", "");
    }
}
