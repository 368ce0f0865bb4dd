package interlab.archive;

import interlab.approval.Review;
import interlab.study.Study;
import java.time.Instant;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One request to the Results Advisor, as approvals.json has it. */
record Approval(
        String subject,
        String outcome,
        String digest,
        String requestedBy,
        String decidedBy,
        Instant at,
        String comment,
        String voidBecause,
        String computedBy) {
    /** Oldest first. */
    static byte[] fileOf(Study study) {
        return ArchiveJson.write(Map.of(
                "reviews",
                Stream.of(Review.Subject.values())
                        .flatMap(subject -> Review.of(study, subject).stream()
                                .map(review -> new Approval(
                                        subject.name().toLowerCase(Locale.ROOT),
                                        review.verdict(),
                                        review.digest(),
                                        review.requestedBy(),
                                        review.decidedBy(),
                                        review.at(),
                                        review.comment(),
                                        review.voidBecause(),
                                        review.computedBy())))
                        .sorted(Comparator.comparing(Approval::at))
                        .toList()));
    }
}
