package interlab.mail;

import interlab.platform.Settings;
import interlab.web.Browser;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Mail is written in the transaction of the change that causes it, and sent afterwards by the {@link Courier}. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Outbox {
    private final Links links;
    private final Settings settings;
    private final Clock clock;
    private final Browser browser;

    Outbox(Links links, Settings settings, Clock clock, Browser browser) {
        this.browser = browser;
        this.links = links;
        this.settings = settings;
        this.clock = clock;
    }

    /** A mail that ends with the address of a page. One about an account belongs to no study. */
    public OutgoingMail write(@Nullable Long studyId, String recipient, String subject, String text, String path) {
        return keep(new OutgoingMail(
                studyId, recipient, subject, text + "\n\n" + settings.url() + path, null, clock.instant()));
    }

    /** A mail that ends with a one-time link. */
    public OutgoingMail write(@Nullable Long studyId, String recipient, String subject, String text, Link link) {
        return keep(new OutgoingMail(studyId, recipient, subject, text, link.id(), clock.instant()));
    }

    /** Without a mail server nothing waits, or a server that is set up later would deliver weeks of old news. */
    private OutgoingMail keep(OutgoingMail mail) {
        if (!settings.mailArrives()) {
            mail.giveUp();
            browser.noteUnsentMail();
        }
        mail.persist();
        return mail;
    }

    /** The text as delivered. A link's token is made only now, so the outbox never holds one. */
    public String compose(OutgoingMail mail) {
        return mail.body()
                + mail.link()
                        .map(link -> "\n\n" + settings.url() + links.mint(link, true))
                        .orElse("");
    }
}
