package interlab.results;

import interlab.recruiting.Laboratory;
import interlab.samples.Assignment;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where one laboratory stands.
 *
 * @param assignment null until its units are drawn
 * @param submissions oldest first
 */
public record Progress(
        Laboratory laboratory, @Nullable Assignment assignment, List<Submission> submissions, List<Message> messages) {

    /** Every laboratory that takes part or has units, in alphabetical order. */
    public static List<Progress> of(Study study) {
        return of(study, Laboratory.of(study)).stream()
                .filter(progress -> progress.laboratory.takesPart() || progress.assignment != null)
                .toList();
    }

    public static Progress of(Study study, Laboratory laboratory) {
        return of(study, List.of(laboratory)).get(0);
    }

    private static List<Progress> of(Study study, List<Laboratory> laboratories) {
        Map<UUID, Assignment> assignments = new HashMap<>(Assignment.of(study));
        assignments.keySet().retainAll(laboratories.stream().map(Laboratory::id).collect(Collectors.toSet()));
        Map<UUID, List<Submission>> submissions =
                Submission.of(assignments.values()).stream().collect(Collectors.groupingBy(Submission::assignmentId));
        Map<UUID, List<Message>> messages =
                Message.of(laboratories).stream().collect(Collectors.groupingBy(Message::laboratoryId));
        List<Progress> all = new ArrayList<>();
        for (Laboratory laboratory : laboratories) {
            Assignment assignment = assignments.get(laboratory.id());
            all.add(new Progress(
                    laboratory,
                    assignment,
                    assignment == null ? List.of() : submissions.getOrDefault(assignment.id(), List.of()),
                    messages.getOrDefault(laboratory.id(), List.of())));
        }
        return all;
    }

    public Optional<Submission> latest() {
        return submissions.stream().reduce((earlier, later) -> later);
    }

    /** The number of the last submission that was accepted, or 0. */
    public int lastAccepted() {
        return submissions.stream()
                .filter(Submission::accepted)
                .mapToInt(Submission::number)
                .max()
                .orElse(0);
    }

    /** Whether it has sent results that are not accepted, queried or not. */
    public boolean unsettled() {
        return lastAccepted() < submissions.size();
    }

    public boolean awaitsInspection() {
        return latest().filter(Submission::waiting).isPresent();
    }

    public boolean saysComplete() {
        return latest().filter(last -> last.particulars().complete()).isPresent();
    }

    public boolean done() {
        return saysComplete() && !unsettled();
    }

    /** A query stays open until the laboratory answers or resubmits, or its results are accepted after all. */
    public Optional<Message> openQuery() {
        Optional<Message> query =
                last(Set.of(Message.Kind.QUERY, Message.Kind.ANSWER, Message.Kind.QUERY_DROPPED), Message.Kind.QUERY);
        return query.filter(message -> latest().filter(last -> last.queried() || last.acceptedBefore(message.at()))
                .isPresent());
    }

    /** A question, or an answer about results that were accepted before, that the coordinator has not followed up. */
    public boolean awaitsReply() {
        Set<Message.Kind> talk = EnumSet.complementOf(EnumSet.of(Message.Kind.NOTICE));
        return last(talk, Message.Kind.QUESTION).isPresent()
                || last(talk, Message.Kind.ANSWER)
                        .filter(answer -> latest().filter(last -> last.acceptedBefore(answer.at()))
                                .isPresent())
                        .isPresent();
    }

    /** Whether the submission that completed the work, or else the latest, came after the deadline. */
    public boolean late(Study study) {
        return submissions.stream()
                .filter(submission -> submission.particulars().complete())
                .findFirst()
                .or(this::latest)
                .filter(submission -> study.late(submission.submittedAt()))
                .isPresent();
    }

    private Optional<Message> last(Set<Message.Kind> among, Message.Kind wanted) {
        return messages.stream()
                .filter(message -> among.contains(message.kind()))
                .reduce((earlier, later) -> later)
                .filter(message -> message.kind() == wanted);
    }
}
