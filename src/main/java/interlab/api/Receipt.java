package interlab.api;

import interlab.results.Check;
import interlab.results.Submission;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record Receipt(
        @Schema(description = "Among the laboratory's submissions, from 1.")
        int number,

        Instant submittedAt,
        int added,
        int changed,

        @Schema(description = "How many results are still to come.")
        int missing,

        @Schema(description = "Sentences for people.") List<String> warnings) {

    static Receipt of(Submission submission, Check check) {
        return new Receipt(
                submission.number(),
                submission.submittedAt().truncatedTo(ChronoUnit.SECONDS),
                check.changes().added(),
                check.changes().changed(),
                check.missing(),
                check.warnings());
    }
}
