package interlab.testing;

import com.icegreen.greenmail.store.MailFolder;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A real SMTP server on loopback, which can be taken down and brought back on the same port. */
public final class Mailbox implements AutoCloseable {
    public record Letter(String to, String subject, String text, String headers) {
        public String messageId() {
            return headers.replaceFirst("(?ims).*^Message-ID: *(\\S+).*", "$1");
        }

        /** Every mail ends with its link. */
        public String link() {
            return text.strip().substring(text.strip().lastIndexOf('\n') + 1);
        }
    }

    private final Map<String, String> settings = new HashMap<>();
    private final int port;
    private GreenMail server;

    public Mailbox() {
        this(ServerSetup.PROTOCOL_SMTP);
    }

    private Mailbox(String protocol) {
        port = PortalProcess.freePort();
        server = new GreenMail(new ServerSetup(port, "127.0.0.1", protocol));
        server.start();
        settings.putAll(Map.of("INTERLAB_SMTP_HOST", "127.0.0.1", "INTERLAB_SMTP_PORT", Integer.toString(port)));
    }

    /** With TLS under {@link Certificate}, and an account. */
    public static Mailbox secured(String username, String password) {
        Certificate.trusting();
        Mailbox mailbox = new Mailbox(ServerSetup.PROTOCOL_SMTPS);
        mailbox.server.setUser(username, password);
        mailbox.settings.putAll(Map.of(
                "INTERLAB_SMTP_HOST",
                "localhost",
                "INTERLAB_SMTP_TLS",
                "tls",
                "INTERLAB_SMTP_USERNAME",
                username,
                "INTERLAB_SMTP_PASSWORD",
                password));
        return mailbox;
    }

    public int count() {
        return server.getManagers().getImapHostManager().getAllMessages().size();
    }

    public Map<String, String> settings() {
        return Map.copyOf(settings);
    }

    public List<Letter> to(String address) {
        GreenMailUser user = server.getUserManager().getUserByEmail(address);
        MailFolder inbox =
                user == null ? null : server.getManagers().getImapHostManager().getFolder(user, "INBOX");
        // Of GreenMail's ways to list mail, this one is safe while more arrives.
        return inbox == null
                ? List.of()
                : inbox.getNonDeletedMessages().stream()
                        .map(stored -> read(address, stored.getMimeMessage()))
                        .toList();
    }

    /** The latest mail to the address with these words in its subject. */
    public Letter await(String address, String subject) {
        return Patience.until(
                "mail “" + subject + "” to " + address,
                () -> to(address).stream()
                        .filter(letter -> letter.subject.contains(subject))
                        .reduce((earlier, later) -> later));
    }

    public void comeBack() {
        server = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        server.start();
    }

    @Override
    public void close() {
        server.stop();
    }

    private static Letter read(String address, MimeMessage message) {
        try {
            return new Letter(
                    address,
                    message.getSubject(),
                    (message.getContent() instanceof Multipart parts
                                    ? parts.getBodyPart(0).getContent()
                                    : message.getContent())
                            .toString()
                            .replace("\r\n", "\n"),
                    String.join("\n", Collections.list(message.getAllHeaderLines())));
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
