package interlab.results;

import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;

/** Questions, answers and notices. They are one to one, so that no laboratory learns of another. */
@ApplicationScoped
public class Correspondence {
    private final Journal journal;

    Correspondence(Journal journal) {
        this.journal = journal;
    }

    /** An answer while a query is open, and otherwise a question. */
    public void toCoordinator(Actor actor, Laboratory laboratory, String text) {
        Study study = actor.require(Action.WRITE_TO_COORDINATOR);
        Progress progress = Progress.of(study, laboratory);
        Message.Kind kind = progress.openQuery().isPresent() ? Message.Kind.ANSWER : Message.Kind.QUESTION;
        if (write(actor, laboratory, kind, "message", text)) {
            progress.latest().ifPresent(Submission::answer);
            journal.tellCoordinators(
                    study, kind.label() + " from " + laboratory.name(), text, "/progress/" + laboratory.id());
        }
    }

    public void toLaboratory(Actor actor, Laboratory laboratory, String text) {
        send(actor, laboratory, Message.Kind.MESSAGE, "message", text);
    }

    public int toAll(Actor actor, String text) {
        List<Laboratory> taking = Laboratory.of(actor.require(Action.MANAGE)).stream()
                .filter(Laboratory::takesPart)
                .toList();
        if (taking.isEmpty()) {
            throw new Refusal("notice", "No laboratory has accepted yet, so there is nobody to write to.");
        }
        taking.forEach(laboratory -> send(actor, laboratory, Message.Kind.NOTICE, "notice", text));
        return taking.size();
    }

    void send(Actor actor, Laboratory laboratory, Message.Kind kind, String field, String text) {
        Study study = actor.require(Action.MANAGE);
        if (write(actor, laboratory, kind, field, text)) {
            journal.tellLaboratory(
                    study,
                    laboratory.id(),
                    laboratory.name(),
                    kind.label() + " from the coordinator",
                    text + "\n\nYou can answer here:");
        }
    }

    /** Returns false for the echo of a double click. */
    private boolean write(Actor actor, Laboratory laboratory, Message.Kind kind, String field, String text) {
        Refusal.ifBlank(text, field, "Write your " + field + ".");
        Instant now = journal.now();
        boolean echo = Message.of(List.of(laboratory)).stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.text().equals(text)
                        && last.author().equals(actor.name())
                        && last.at().isAfter(now.minusSeconds(60)))
                .isPresent();
        if (!echo) {
            new Message(laboratory, kind, actor.name(), now, text).persist();
            journal.confide(actor, kind.label() + ": " + laboratory.name(), text);
        }
        return !echo;
    }
}
