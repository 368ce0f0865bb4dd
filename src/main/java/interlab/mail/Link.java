package interlab.mail;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** A one-time permission. It is reached through tokens, of which only the hashes are stored. */
@Entity
public class Link extends PanacheEntityBase {
    public enum Purpose {
        SETUP("/setup/", Duration.ofDays(1), "Start the portal again to get a new one, or sign in if it is set up."),
        WELCOME("/password/", Duration.ofDays(14), "Sign in, or ask for a new link on the sign-in page."),
        RESET("/password/", Duration.ofHours(2), "Sign in, or ask for a new link on the sign-in page."),
        INVITATION(
                "/invitations/",
                Duration.ofDays(90),
                "If you have accepted, sign in. Otherwise ask the study’s coordinator for a new one.");

        private final String path;
        private final Duration life;
        private final String remedy;

        Purpose(String path, Duration life, String remedy) {
            this.path = path;
            this.life = life;
            this.remedy = remedy;
        }

        public Duration life() {
            return life;
        }

        String remedy() {
            return remedy;
        }
    }

    @Id
    private UUID id;

    @Enumerated(EnumType.STRING)
    private Purpose purpose;

    private UUID subjectId;
    private Instant expiresAt;
    private boolean used;

    protected Link() {}

    Link(Purpose purpose, UUID subjectId, Instant now) {
        this.id = UUID.randomUUID();
        this.purpose = purpose;
        this.subjectId = subjectId;
        this.expiresAt = now.plus(purpose.life);
    }

    UUID id() {
        return id;
    }

    UUID subjectId() {
        return subjectId;
    }

    Instant madeAt() {
        return expiresAt.minus(purpose.life);
    }

    String path(String token) {
        return purpose.path + token;
    }

    boolean serves(Purpose wanted, Instant now) {
        return purpose.path.equals(wanted.path) && works(now);
    }

    boolean works(Instant now) {
        return !used && now.isBefore(expiresAt);
    }
}
