package interlab.comparison;

import interlab.agreement.Agreement;
import interlab.agreement.IncomparableException;
import interlab.agreement.Inputs;
import interlab.approval.Obstacle;
import interlab.approval.Review;
import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.platform.Digests;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Membership;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.ws.rs.ForbiddenException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A comparison as it stands, with its result once it has means and reproducibilities. */
public record Comparison(Study study, Setup setup, Optional<Agreement> agreement) {
    /** The one way to the figures, which keeps a source study's laboratories blind until its data are closed. */
    public static Comparison seenBy(Actor actor) {
        Study study = actor.require(Action.FOLLOW_STUDY);
        Setup setup = SetupVersion.latest(study);
        MatchedStudies studies = setup.studies();
        if (studies != null
                && Stream.of(studies.x(), studies.y())
                        .anyMatch(source -> Access.blindTo(source.study(), actor.account()))) {
            throw new ForbiddenException(
                    "You supervise a laboratory in a study that this comparison draws on. Its figures open to you once that study’s data are closed.");
        }
        try {
            Optional<Inputs> inputs = setup.inputs();
            return new Comparison(
                    study, setup, inputs.isEmpty() ? Optional.empty() : Optional.of(Agreement.of(inputs.get())));
        } catch (IncomparableException e) {
            throw new IllegalStateException("Means are checked before they are stored", e);
        }
    }

    /** What keeps it from the final review, in the order in which it is best cleared. A failed comparison may go. */
    public static List<Obstacle> obstacles(Study study) {
        Setup setup = SetupVersion.latest(study);
        List<Obstacle> obstacles = new ArrayList<>();
        if (setup.inputs().isEmpty()) {
            obstacles.add(
                    setup.table() == null
                            ? new Obstacle("Bring in the means of both methods.", "/comparison/data", Role.STATISTICIAN)
                            : new Obstacle(
                                    "Enter each method’s reproducibility.",
                                    "/comparison/precision",
                                    Role.STATISTICIAN));
        }
        if (Membership.holders(study, Role.ADVISOR).isEmpty()) {
            obstacles.add(new Obstacle("Appoint a Results Advisor.", "/team", Role.COORDINATOR));
        }
        return obstacles;
    }

    /** About the data, as the source studies stand today. */
    public List<String> sourceWarnings() {
        List<String> warnings = new ArrayList<>();
        MatchedStudies studies = setup.studies();
        if (studies != null) {
            warnings.addAll(studies.x().warnings("X", setup.plan()));
            warnings.addAll(studies.y().warnings("Y", setup.plan()));
        }
        UploadedTable table = setup.table();
        if (table != null) {
            warnings.addAll(table.skipped());
        }
        return warnings;
    }

    /** The statement with all that qualifies it; empty without a result. */
    public List<Block> conclusion() {
        List<Block> blocks = new ArrayList<>();
        agreement.ifPresent(result -> {
            sourceWarnings().forEach(warning -> blocks.add(Paragraph.warning(warning)));
            blocks.addAll(result.statement());
            result.warnings().forEach(warning -> blocks.add(Paragraph.warning(warning)));
            blocks.add(Paragraph.note(result.unconfirmed()));
        });
        return blocks;
    }

    /** The conclusion for a reader who has neither page nor report to tell what X and Y are. */
    List<Block> ballot() {
        List<Block> blocks = new ArrayList<>(List.of(setup.plan().facts()));
        blocks.addAll(conclusion());
        blocks.add(Paragraph.of("The comparison is documented in research report "
                + study.reportNumber().orElse("(number pending)") + "."));
        return blocks;
    }

    public List<Block> lateChanges() {
        return setup.lateChanges().isEmpty()
                ? List.of()
                : List.of(new Heading(2, "Changes made after a result was seen"), new Bullets(setup.lateChanges()));
    }

    /** What an approval covers: the setup, and the figures as printed. */
    Approved substance() {
        return new Approved(setup, agreement.map(Agreement::printedFigures).orElse(List.of()));
    }

    /** What the advisor is asked to approve, stored with the review. */
    public record Approved(Setup setup, List<String> figures) {}

    public String digest() {
        return Digests.ofJson(substance());
    }

    /** The approval that stands, provided that it covers what is there now. */
    Optional<Review> approval() {
        return Review.standing(study, Review.Subject.COMPARISON)
                .filter(review ->
                        study.phase().reached(Phase.APPROVED) && review.digest().equals(digest()));
    }

    public List<Review> reviews() {
        return Review.of(study, Review.Subject.COMPARISON);
    }

    /** Whether the figures differ from those sent or approved, as after an upgrade that corrects one. */
    public boolean changedSinceReview() {
        return reviews().stream()
                .limit(1)
                .anyMatch(review -> (review.waiting() || review.stands())
                        && !review.digest().equals(digest()));
    }
}
