package interlab.analysis;

import interlab.documents.Table;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.study.Actor;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The two steps from a filled-in form to a decision: see its effect, then propose or adopt it. */
@Singleton
class Proposing {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance preview(
                Actor actor,
                Ruling.Text text,
                Proposal proposal,
                Optional<Table> effect,
                Map<String, String> fields,
                String action,
                String back,
                String seen);
    }

    private final Decisions decisions;
    private final Browser browser;

    Proposing(Decisions decisions, Browser browser) {
        this.decisions = decisions;
        this.browser = browser;
    }

    TemplateInstance preview(Actor actor, StudyAnalysis analysis, Proposal proposal, Form form, String action) {
        Decisions.vet(actor, analysis, proposal);
        Map<String, String> fields = new LinkedHashMap<>(form.values());
        fields.keySet().removeIf(field -> field.startsWith("_"));
        return Templates.preview(
                actor,
                Ruling.Text.of(proposal, analysis.design()),
                proposal,
                Effects.of(analysis, proposal),
                fields,
                action,
                Browser.local(form.raw("_page")),
                analysis.stamp(proposal));
    }

    /** @param moreToCome whether the person goes back for the next decision even when this one is only proposed */
    Response propose(Actor actor, Proposal proposal, Form form, String afterAdoption, boolean moreToCome) {
        if (form.raw("_then").equals("change")) {
            // Goes back to the form with its input, and with no problem to show.
            throw new Refusal(List.of());
        }
        int number = decisions.propose(actor, proposal, form.seen());
        if (form.raw("_then").equals("adopt")) {
            decisions.adopt(actor, number, "");
            return browser.done(afterAdoption, "Decision " + number + " is adopted.");
        }
        return browser.done(
                moreToCome ? afterAdoption : actor.url() + "/decisions/" + number,
                "The decision is proposed. It counts once the coordinator adopts it.");
    }
}
