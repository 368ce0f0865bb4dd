package interlab.recruiting;

import interlab.accounts.Person;
import interlab.forms.Form;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.team.Invitations;
import interlab.web.Browser;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** A supervisor's own ways out of a study: to hand over to a colleague, or to withdraw the laboratory. */
@Path("/studies/{study}/bench/{laboratory}")
@Transactional
public class DepartureResource {
    private final Access access;
    private final Recruiting recruiting;
    private final Invitations invitations;
    private final Browser browser;

    DepartureResource(Access access, Recruiting recruiting, Invitations invitations, Browser browser) {
        this.access = access;
        this.recruiting = recruiting;
        this.invitations = invitations;
        this.browser = browser;
    }

    @POST
    @Path("colleague")
    public Response handOver(@RestPath long study, @RestPath UUID laboratory, @Context Form form) {
        Actor actor = access.change(study, Action.HAND_OVER);
        Laboratory own = Laboratory.seenBy(actor, laboratory);
        Person colleague =
                form.valid(new Person(form.line("colleague", "Enter your colleague’s name."), form.email("email")));
        boolean leaves = form.checked("leaves");
        invitations.toColleague(actor, own.id(), own.name(), colleague, leaves);
        return browser.done(
                actor.url() + "/bench/" + laboratory,
                colleague.name() + " is invited." + (leaves ? " You stay the supervisor until they accept." : ""));
    }

    @POST
    @Path("withdrawal")
    public Response withdraw(@RestPath long study, @RestPath UUID laboratory, @Context Form form) {
        Actor actor = access.change(study, Action.WITHDRAW_LABORATORY);
        recruiting.withdraw(actor, Laboratory.seenBy(actor, laboratory), form.text("reason"));
        return browser.done(
                actor.url() + "/bench/" + laboratory, "Your laboratory has withdrawn, and the coordinator is told.");
    }
}
