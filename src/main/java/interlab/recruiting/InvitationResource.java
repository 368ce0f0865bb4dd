package interlab.recruiting;

import interlab.accounts.Account;
import interlab.accounts.Accounts;
import interlab.accounts.Password;
import interlab.accounts.Person;
import interlab.accounts.Visitor;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.mail.Link;
import interlab.mail.Links;
import interlab.platform.Settings;
import interlab.study.Access;
import interlab.study.Invitation;
import interlab.study.Phase;
import interlab.team.Invitations;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Where an invitation's link leads. A link may create an account, but never signs anyone in to an existing one. */
@Path("/invitations")
@Transactional
public class InvitationResource {
    @CheckedTemplate(basePath = "recruiting")
    static class Templates {
        static native TemplateInstance invitation(Offer offer);

        static native TemplateInstance declined();
    }

    private final Links links;
    private final Invitations invitations;
    private final Recruiting recruiting;
    private final Accounts accounts;
    private final Visitor visitor;
    private final Settings settings;
    private final Browser browser;

    InvitationResource(
            Links links,
            Invitations invitations,
            Recruiting recruiting,
            Accounts accounts,
            Visitor visitor,
            Settings settings,
            Browser browser) {
        this.settings = settings;
        this.links = links;
        this.invitations = invitations;
        this.recruiting = recruiting;
        this.accounts = accounts;
        this.visitor = visitor;
        this.browser = browser;
    }

    /** From the home page, where an account with a verified address finds its invitations. */
    @POST
    public Response open(@Context Form form) {
        Account account = visitor.account();
        UUID id = form.id("invitation", "Choose an invitation.");
        if (!account.verified()
                || Invitation.openTo(account.email()).stream()
                        .noneMatch(open -> open.id().equals(id))) {
            throw new NotFoundException();
        }
        return Browser.redirect(links.copy(Link.Purpose.INVITATION, id));
    }

    @GET
    @Path("{token}")
    public TemplateInstance page(@RestPath String token) {
        return Templates.invitation(offer(token));
    }

    @POST
    @Path("{token}")
    public Response accept(@RestPath String token, @Context Form form) {
        Offer offer = offer(token);
        if (offer.needsSignIn()) {
            throw new Refusal("Sign in as " + offer.invitation().email() + ", then accept.");
        }
        if (offer.needsResponseForm()) {
            ResponseForm response = ResponseForm.read(form);
            recruiting.accept(offer.invitation(), account(offer, form), response);
        } else {
            invitations.accept(offer.invitation(), account(offer, form));
        }
        return browser.done(offer.invitation().study().url(), "Thank you. You have joined the study.");
    }

    @POST
    @Path("{token}/decline")
    public TemplateInstance decline(@RestPath String token, @Context Form form) {
        Offer offer = offer(token);
        if (!offer.needsResponseForm()) {
            throw new Refusal("There is nothing to decline. If you do not want to join, tell the coordinator.");
        }
        recruiting.decline(offer.invitation(), form.text("reason"));
        return Templates.declined();
    }

    private Offer offer(String token) {
        Links.Opened link = links.open(Link.Purpose.INVITATION, token);
        Invitation invitation = Invitation.findById(link.subjectId());
        Phase phase = Access.lock(invitation.studyId()).phase();
        if (!phase.open()) {
            throw new WebApplicationException(
                    "The study is " + phase.label().toLowerCase(Locale.ROOT) + ", so the invitation needs no answer.",
                    Response.Status.GONE);
        }
        UUID laboratoryId = invitation.laboratoryId();
        Account owner = Account.withEmail(invitation.email()).orElse(null);
        return new Offer(
                invitation,
                link.mailed(),
                laboratoryId == null ? null : Laboratory.findById(laboratoryId),
                owner,
                visitor.signedIn().filter(account -> account.equals(owner)).isPresent(),
                settings.keycloak());
    }

    private Account account(Offer offer, Form form) {
        Account owner = offer.owner();
        if (owner != null) {
            if (offer.mailed()) {
                accounts.verify(owner);
            }
            return form.valid(owner);
        }
        String name = offer.needsResponseForm() ? form.line("name") : form.line("name", "Enter your name.");
        Password password = form.valid(Password.read(form));
        Account account = accounts.register(new Person(name, offer.invitation().email()), password, offer.mailed());
        visitor.signIn(account);
        return account;
    }
}
