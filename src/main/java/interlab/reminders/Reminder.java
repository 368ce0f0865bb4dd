package interlab.reminders;

import interlab.mail.OutgoingMail;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.annotations.Immutable;

/** Says that a mail was the reminder of an occasion. A unique key allows one for each recipient. */
@Entity
@Immutable
class Reminder extends PanacheEntityBase {
    @Id
    private UUID mailId;

    @Column
    private long studyId;

    private String occasion;

    @Column
    private String recipient;

    protected Reminder() {}

    Reminder(Study study, Occasion occasion, OutgoingMail mail) {
        this.mailId = mail.id();
        this.studyId = study.id();
        this.occasion = occasion.key();
        this.recipient = mail.recipient();
    }

    /** The key of each one's occasion, by the id of its mail. */
    static Map<UUID, String> of(Study study) {
        return Reminder.<Reminder>list("studyId", study.id()).stream()
                .collect(Collectors.toMap(reminder -> reminder.mailId, reminder -> reminder.occasion));
    }
}
