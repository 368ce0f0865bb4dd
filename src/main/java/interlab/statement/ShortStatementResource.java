package interlab.statement;

/** The wording for a method that needs no study of its own. Nothing is stored: it goes straight into the ballot. */
@Path("/studies/{study}")
@Transactional
public class ShortStatementResource {
    @CheckedTemplate(basePath = "statement")
    static class Templates {
        static native TemplateInstance shortForms(Actor actor, List<ShortForm> forms, String key, List<String> answers, String text);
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
        ShortForm chosen = forms.stream().filter(each -> each.key().equals(form.raw("form"))).findFirst().orElseThrow(NotFoundException::new);
        List<String> answers = new ArrayList<>();
        for (String blank : chosen.blanks()) {
            String field = chosen.key() + answers.size();
            answers.add(chosen.optional(blank) ? form.text(field) : form.text(field, "Fill in “" + blank + "”."));
        }
        return Templates.shortForms(actor, forms, chosen.key(), answers, chosen.text().apply(form.valid(answers)));
    }
}
