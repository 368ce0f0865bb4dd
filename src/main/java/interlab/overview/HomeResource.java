package interlab.overview;

import interlab.accounts.Account;
import interlab.accounts.Visitor;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Invitation;
import interlab.study.Study;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

@Path("/")
@Transactional
public class HomeResource {
    /** A study with what waits in it. */
    public record Entry(Actor actor, List<Step> steps) {}

    /** An invitation that has not been answered. */
    public record Offered(Invitation invitation, Study study) {}

    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance home(
                Account account, List<Entry> studies, List<Entry> waiting, List<Offered> invitations);
    }

    private final Visitor visitor;

    HomeResource(Visitor visitor) {
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance page() {
        Account account = visitor.account();
        Agendas agendas = new Agendas(account);
        List<Entry> studies = Access.studiesOf(account).stream()
                .map(actor -> new Entry(actor, agendas.of(actor)))
                .toList();
        List<Invitation> invitations = account.verified() ? Invitation.openTo(account.email()) : List.of();
        return Templates.home(
                account,
                studies,
                studies.stream().filter(entry -> !entry.steps.isEmpty()).toList(),
                invitations.stream()
                        .map(invitation -> new Offered(invitation, invitation.study()))
                        .filter(offered -> offered.study.phase().open())
                        .toList());
    }
}
