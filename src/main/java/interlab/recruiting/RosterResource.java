package interlab.recruiting;

import interlab.accounts.Person;
import interlab.forms.Form;
import interlab.platform.Words;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Invitation;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/studies/{study}")
@Transactional
public class RosterResource {
    @CheckedTemplate(basePath = "recruiting")
    static class Templates {
        static native TemplateInstance roster(Actor actor, List<RosterLine> lines, int accepted);

        static native TemplateInstance laboratory(
                Actor actor, RosterLine line, @Nullable InvitationResponse response, String seen);
    }

    private final Access access;
    private final Recruiting recruiting;

    private final Browser browser;

    RosterResource(Access access, Recruiting recruiting, Browser browser) {
        this.access = access;
        this.recruiting = recruiting;

        this.browser = browser;
    }

    @GET
    @Path("laboratories")
    public TemplateInstance roster(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        List<RosterLine> lines = RosterLine.of(actor.study());
        return Templates.roster(actor, lines, (int)
                lines.stream().filter(line -> line.laboratory().takesPart()).count());
    }

    @POST
    @Path("laboratories")
    public Response invite(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.RECRUIT);
        List<Invitation> sent = form.values().containsKey("list")
                ? recruiting.invite(actor, form.valid(Invitee.readList(form)), "list", "list")
                : recruiting.invite(actor, List.of(form.valid(Invitee.read(form))), "laboratory", "email");
        return browser.done(actor.url() + "/laboratories", invited(Words.count(sent.size(), "laboratory")));
    }

    @GET
    @Path("laboratories/{id}")
    public Response laboratory(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Laboratory laboratory = Laboratory.seenBy(actor, id);
        if (actor.study().pilot()) {
            return Browser.redirect(actor.study().main().url() + "/laboratories/" + laboratory.originalId());
        }
        RosterLine line = RosterLine.of(actor.study()).stream()
                .filter(each -> each.laboratory().equals(laboratory))
                .findFirst()
                .orElseThrow();
        return Browser.show(Templates.laboratory(
                actor, line, InvitationResponse.of(laboratory).orElse(null), Recruiting.responseStamp(laboratory)));
    }

    @POST
    @Path("laboratories/{id}")
    public Response describe(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.MANAGE);
        String name = form.valid(form.line("laboratory", "Enter the laboratory’s name."));
        recruiting.describe(actor, Laboratory.seenBy(actor, id), name, form.checked("own"), form.seen());
        return back(actor, id, "The details are saved.");
    }

    @POST
    @Path("laboratories/{id}/contacts")
    public Response inviteContact(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.RECRUIT);
        Person contact = form.valid(new Person(form.line("contact", "Enter the person’s name."), form.email("email")));
        recruiting.inviteContact(actor, Laboratory.seenBy(actor, id), contact);
        return back(actor, id, invited(contact.name()));
    }

    @POST
    @Path("laboratories/{id}/response")
    public Response recordAcceptance(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.RECRUIT);
        recruiting.recordAcceptance(
                actor, Laboratory.seenBy(actor, id), form.valid(ResponseForm.read(form)), form.seen());
        return back(actor, id, "The response is recorded, and marked as taken down by you.");
    }

    @POST
    @Path("laboratories/{id}/leaving")
    public Response recordLeaving(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.RECRUIT);
        recruiting.recordLeaving(actor, Laboratory.seenBy(actor, id), form.text("reason"));
        return back(actor, id, "The laboratory no longer takes part.");
    }

    private static String invited(String whom) {
        return "Invited " + whom + ".";
    }

    private Response back(Actor actor, UUID id, String message) {
        return browser.done(actor.url() + "/laboratories/" + id, message);
    }
}
