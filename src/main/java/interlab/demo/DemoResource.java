package interlab.demo;

import interlab.accounts.Account;
import interlab.accounts.Visitor;
import interlab.forms.Form;
import interlab.mail.Outbox;
import interlab.mail.OutgoingMail;
import interlab.platform.Settings;
import interlab.recruiting.Laboratory;
import interlab.study.Invitation;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Exists only in the demo, which listens on loopback alone. */
@Path("/demo")
@Transactional
public class DemoResource {
    /** Someone to sign in as, with what they are in the examples. */
    public record Player(
            Account account, String part, @Nullable Role role) {}

    /** A mail as its reader would see it. Every mail ends with a link. */
    public record Letter(String subject, Instant at, String text, String link) {}

    @CheckedTemplate(basePath = "demo")
    static class Templates {
        static native TemplateInstance people(List<Player> people, List<String> strangers);

        static native TemplateInstance inbox(String address, List<Letter> letters);
    }

    private final Settings settings;
    private final Visitor visitor;
    private final Outbox outbox;

    DemoResource(Settings settings, Visitor visitor, Outbox outbox) {
        this.settings = settings;
        this.visitor = visitor;
        this.outbox = outbox;
    }

    @GET
    public TemplateInstance people() {
        requireDemo();
        return Templates.people(
                Account.byName().stream()
                        .map(DemoResource::player)
                        .sorted(Comparator.comparing(Player::role, Comparator.nullsLast(Comparator.naturalOrder())))
                        .toList(),
                Invitation.<Invitation>stream("open")
                        .map(Invitation::email)
                        .distinct()
                        .filter(email -> Account.withEmail(email).isEmpty())
                        .sorted()
                        .toList());
    }

    @POST
    public Response signIn(@Context Form form) {
        requireDemo();
        visitor.signIn(Account.withEmail(form.text("email")).orElseThrow(NotFoundException::new));
        return Browser.redirect("/");
    }

    @GET
    @Path("inbox")
    public TemplateInstance inbox(@RestQuery @DefaultValue("") String address) {
        requireDemo();
        return Templates.inbox(
                address, OutgoingMail.to(address).stream().map(this::letter).toList());
    }

    private Letter letter(OutgoingMail mail) {
        String text = outbox.compose(mail);
        int link = text.lastIndexOf('\n') + 1;
        return new Letter(
                mail.subject(),
                mail.writtenAt(),
                text.substring(0, link).strip(),
                text.substring(link).replace(settings.url(), ""));
    }

    private static Player player(Account account) {
        return Membership.of(account).stream()
                .min(Comparator.comparing(Membership::role))
                .map(held -> new Player(
                        account,
                        held.role().label()
                                + Optional.ofNullable(held.laboratoryId())
                                        .map(id -> ", "
                                                + Laboratory.<Laboratory>findById(id)
                                                        .name())
                                        .orElse(""),
                        held.role()))
                .orElseGet(() -> new Player(
                        account, account.rights().administrator() ? "Site administrator" : "In no study yet", null));
    }

    private void requireDemo() {
        if (!settings.demo()) {
            throw new NotFoundException();
        }
        visitor.signedIn();
    }
}
