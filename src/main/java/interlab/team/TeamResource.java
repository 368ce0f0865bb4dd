package interlab.team;

import interlab.accounts.Account;
import interlab.accounts.Person;
import interlab.forms.Form;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Invitation;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.web.Browser;
import interlab.web.Option;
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

@Path("/studies/{study}")
@Transactional
public class TeamResource {
    /** An invitation with a link for the coordinator to pass on. */
    public record Copied(Invitation invitation, String link) {}

    @CheckedTemplate(basePath = "team")
    static class Templates {
        static native TemplateInstance team(
                Actor actor,
                List<Membership.Member> members,
                List<Invitation> invited,
                boolean advised,
                List<Option> advisors);

        static native TemplateInstance link(Actor actor, List<Copied> links, String back);
    }

    private final Access access;
    private final Teams teams;
    private final Invitations invitations;
    private final Browser browser;

    TeamResource(Access access, Teams teams, Invitations invitations, Browser browser) {
        this.access = access;
        this.teams = teams;
        this.invitations = invitations;
        this.browser = browser;
    }

    @GET
    @Path("team")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewEither(study, Action.FOLLOW_STUDY);
        return Templates.team(
                actor,
                Membership.members(actor.study()).stream()
                        .filter(member -> member.membership().role() != Role.SUPERVISOR)
                        .toList(),
                Invitation.openIn(actor.study()).stream()
                        .filter(invitation -> invitation.role() != Role.SUPERVISOR)
                        .toList(),
                !Membership.holders(actor.study(), Role.ADVISOR).isEmpty(),
                Teams.possibleAdvisors().stream()
                        .map(account -> new Option(account.id(), account.name() + " (" + account.email() + ")"))
                        .toList());
    }

    @POST
    @Path("team")
    public Response add(@RestPath long study, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        Person person = Person.read(form);
        boolean joined = teams.add(actor, form.valid(form.choice("role", Role.class, "Choose a role.")), person);
        return browser.done(actor.url() + "/team", person.name() + (joined ? " is on the team." : " is invited."));
    }

    @POST
    @Path("team/advisor")
    public Response appointAdvisor(@RestPath long study, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        teams.appointAdvisor(actor, Account.withId(form.id("advisor", "Choose a Results Advisor from the list.")));
        return browser.done(actor.url() + "/team", "The Results Advisor is appointed.");
    }

    @POST
    @Path("members/{id}/removal")
    public Response remove(@RestPath long study, @RestPath UUID id, @Context Form form) {
        teams.remove(access.changeEither(study, Action.MANAGE), id);
        return browser.done(back(form), "The person no longer has that role.");
    }

    @POST
    @Path("invitations/{id}/link")
    public TemplateInstance copyLink(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        return links(actor, List.of(Invitations.find(actor, id)), form);
    }

    @POST
    @Path("invitation-links")
    public TemplateInstance copyLinks(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.MANAGE);
        return links(actor, Invitation.openIn(actor.study()), form);
    }

    private TemplateInstance links(Actor actor, List<Invitation> open, Form form) {
        return Templates.link(
                actor,
                open.stream()
                        .map(each -> new Copied(each, invitations.copyLink(actor, each)))
                        .toList(),
                back(form));
    }

    @POST
    @Path("invitations/{id}/mail")
    public Response resend(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        invitations.resend(actor, Invitations.find(actor, id));
        return browser.done(back(form), "The invitation is on its way again.");
    }

    @POST
    @Path("invitations/{id}/removal")
    public Response revoke(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        invitations.revoke(actor, Invitations.find(actor, id));
        return browser.done(back(form), "The invitation is taken back, and its links no longer work.");
    }

    private static String back(Form form) {
        return Browser.local(form.raw("_page"));
    }
}
