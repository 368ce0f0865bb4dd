package interlab.approval;

import interlab.analysis.Effects;
import interlab.analysis.Replacements;
import interlab.analysis.Ruling;
import interlab.analysis.StudyAnalysis;
import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.practices.Wording;
import interlab.statement.Statement;
import interlab.study.Phase;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the advisor has to see before signing.
 *
 * @param changed the parts that differ from what was sent or approved, as after an upgrade that corrects a figure
 */
public record FinalPage(
        List<Block> statement,
        List<Weighed> decisions,
        List<String> warnings,
        List<Obstacle> obstacles,
        String digest,
        List<String> changed,
        List<Review> reviews,
        List<StudyFileItem> studyFile,
        List<Block> replacements,
        List<Block> revised) {

    /** A decision in force with its effect. */
    public record Weighed(Ruling ruling, Facts facts, Optional<Table> effect) {}

    static FinalPage of(StudyAnalysis analysis) {
        Study study = analysis.study();
        Statement statement = Statement.of(analysis);
        Substance substance = Substance.of(statement);
        List<Review> reviews = Review.of(study, Review.Subject.STATEMENT);
        return new FinalPage(
                statement.blocks(study.reportNumber()),
                analysis.rulings().stream()
                        .filter(Ruling::inForce)
                        .map(ruling ->
                                new Weighed(ruling, ruling.facts(analysis), Effects.of(analysis, ruling.proposal())))
                        .toList(),
                analysis.all().stream()
                        .flatMap(each -> each.warnings().stream()
                                .map(warning -> analysis.design().properties().size() > 1
                                        ? each.data().name() + ": " + warning
                                        : warning))
                        .toList(),
                Obstacle.toFinalReview(statement),
                substance.digest(),
                reviews.stream()
                        .limit(1)
                        .filter(review -> review.waiting() || review.stands())
                        .flatMap(review -> substance.changedSince(review.record(Substance.class)).stream())
                        .toList(),
                reviews,
                StudyFileItem.of(statement),
                Replacements.of(analysis).blocks(),
                reviews.stream()
                        .filter(review -> study.revising() && !study.phase().reached(Phase.APPROVED) && review.stands())
                        .findFirst()
                        .map(filed -> revised(filed.record(Substance.class), substance))
                        .orElse(List.of()));
    }

    /** What a revision changes, with the filed edition's tables that it replaces. */
    private static List<Block> revised(Substance filed, Substance now) {
        List<String> parts = now.changedSince(filed);
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading(2, "What this revision changes"),
                Paragraph.of(
                        parts.isEmpty()
                                ? "Nothing yet."
                                : "It differs from the filed edition in the " + Wording.series(parts)
                                        + ". History has each change.")));
        List<Table> replaced = filed.tablesUnlike(now);
        if (!replaced.isEmpty()) {
            blocks.add(Paragraph.of("These are the figures as they were filed. The statement below has the new ones."));
            blocks.addAll(replaced);
        }
        return blocks;
    }

    public String changedParts() {
        return Wording.series(changed);
    }
}
