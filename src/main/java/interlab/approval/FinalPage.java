package interlab.approval;

import interlab.analysis.Effects;
import interlab.analysis.Ruling;
import interlab.analysis.StudyAnalysis;
import interlab.documents.Block;
import interlab.documents.Table;
import interlab.practices.Wording;
import interlab.statement.Statement;
import interlab.study.Study;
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
        List<StudyFileItem> studyFile) {

    /** A decision in force with its effect. */
    public record Weighed(Ruling ruling, Optional<Table> effect) {}

    static FinalPage of(StudyAnalysis analysis) {
        Study study = analysis.study();
        Statement statement = Statement.of(analysis);
        Substance substance = Substance.of(statement);
        List<Review> reviews = Review.of(study, Review.Subject.STATEMENT);
        return new FinalPage(
                statement.blocks(study.reportNumber()),
                analysis.rulings().stream()
                        .filter(Ruling::inForce)
                        .map(ruling -> new Weighed(ruling, Effects.of(analysis, ruling.proposal())))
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
                StudyFileItem.of(statement));
    }

    public String changedParts() {
        return Wording.series(changed);
    }
}
