package interlab.api;

import interlab.platform.Digests;
import interlab.platform.Json;
import interlab.recruiting.Laboratory;
import interlab.results.Submission;
import interlab.web.ProblemDetails;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A submission's idempotency key with its answer. The key is the laboratory's, so it outlasts a change of token. */
@Entity
@Immutable
class AnsweredRequest extends PanacheEntityBase {
    @Id
    private UUID submissionId;

    @Column
    private UUID laboratoryId;

    private String idempotencyKey;
    private String bodyDigest;
    private String answer;

    protected AnsweredRequest() {}

    AnsweredRequest(Submission submission, Laboratory laboratory, String key, NewSubmission body, Receipt receipt) {
        this.submissionId = submission.id();
        this.laboratoryId = laboratory.id();
        this.idempotencyKey = key;
        this.bodyDigest = Digests.ofJson(body);
        this.answer = Json.write(receipt);
    }

    static Optional<AnsweredRequest> of(Laboratory laboratory, String key) {
        return find("laboratoryId = ?1 and idempotencyKey = ?2", laboratory.id(), key)
                .firstResultOptional();
    }

    /** Bodies are compared as they were read, so spacing and the order of fields do not count. */
    Receipt answerAgain(NewSubmission body) {
        Receipt receipt = Json.read(answer, Receipt.class);
        if (!bodyDigest.equals(Digests.ofJson(body))) {
            throw ProblemDetails.failure(
                    409,
                    "The Idempotency-Key “" + idempotencyKey + "” belongs to submission " + receipt.number()
                            + ", which had another body. Send a new submission under a new key.");
        }
        return receipt;
    }
}
