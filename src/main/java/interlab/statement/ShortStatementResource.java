package interlab.statement;

import interlab.forms.Form;
import interlab.practices.ShortForm;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The wording for a method that needs no study of its own. Nothing is stored: it goes straight into the ballot. */
@Path("/studies/{study}")
@Transactional
public class ShortStatementResource {
    @CheckedTemplate(basePath = "statement")
    static class Templates {
        static native TemplateInstance shortForms(
                Actor actor, List<ShortForm> forms, String key, List<String> answers, String text);
    }

    private final Access access;

    ShortStatementResource(Access access) {
        this.access = access;
    }

    @GET
    @Path("short-statement")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        return Templates.shortForms(actor, actor.study().practice().shortForms(), "", List.of(), "");
    }

    @POST
    @Path("short-statement")
    public TemplateInstance write(@RestPath long study, @Context Form form) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        List<ShortForm> forms = actor.study().practice().shortForms();
        ShortForm chosen = forms.stream()
                .filter(each -> each.key().equals(form.raw("form")))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        List<String> answers = new ArrayList<>();
        for (String blank : chosen.blanks()) {
            String field = chosen.key() + answers.size();
            answers.add(chosen.optional(blank) ? form.text(field) : form.text(field, "Fill in “" + blank + "”."));
        }
        return Templates.shortForms(
                actor, forms, chosen.key(), answers, chosen.wording().apply(form.valid(answers)));
    }
}
