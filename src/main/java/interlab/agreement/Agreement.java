package interlab.agreement;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.sheets.MeansRow;
import interlab.statistics.Limit;
import interlab.statistics.d6708.Assessment;
import interlab.statistics.d6708.BetweenMethods;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One comparison, computed once. Page, PDF, text and JSON all take their figures from it. */
public final class Agreement {
    final Inputs inputs;
    final Assessment assessment;
    final Optional<BetweenMethods> between;
    final Digits digits;

    /** A titled part of the account. */
    public record Chapter(String title, List<Block> blocks) {}

    private Agreement(Inputs inputs, Assessment assessment) {
        this.inputs = inputs;
        this.assessment = assessment;
        Limit x = inputs.x().limit();
        Limit y = inputs.y().limit();
        between = x == null || y == null ? Optional.empty() : BetweenMethods.of(assessment, x, y);
        digits = Digits.of(inputs);
    }

    public static Agreement of(Inputs inputs) throws IncomparableException {
        Inputs.check(inputs.means());
        return new Agreement(
                inputs,
                Assessment.of(
                                inputs.pairs(),
                                inputs.x().df(),
                                inputs.y().df(),
                                inputs.proportional() && !inputs.anyNegative())
                        .orElseThrow(
                                () -> new IncomparableException(
                                        "The means lie exactly on a straight line, so there is no scatter to test. Check that one method’s figures were not computed from the other’s.")));
    }

    /** Refuses means that {@link #of} would refuse with any degrees of freedom, before those are known. */
    public static void check(List<MeansRow> means) throws IncomparableException {
        Reproducibility lenient = new Reproducibility(Reproducibility.MAX_DF, null);
        of(new Inputs(means, lenient, lenient, false, null, ""));
    }

    /** Whether one method may be used to predict the other. */
    public boolean passed() {
        return assessment.outcome().passed();
    }

    public String outcome() {
        return assessment.outcome().name();
    }

    public String headline() {
        return new Findings(this).headline();
    }

    /** What was found, in words fit for a test method's precision and bias section. */
    public List<Block> statement() {
        return new Findings(this).statement();
    }

    public List<String> warnings() {
        return new Cautions(this).warnings();
    }

    /** The steps that were relied on and could not be compared with the standard. */
    public String unconfirmed() {
        return new Cautions(this).unconfirmed();
    }

    /** The tests, tables and charts behind the statement, as far as the assessment got. */
    public List<Chapter> workings() {
        Exhibits exhibits = new Exhibits(this);
        return Stream.of(
                        new Chapter("Tests", new Questions(this).blocks()),
                        new Chapter("Classes of correction", exhibits.corrections()),
                        new Chapter("Means of the materials", exhibits.means()),
                        new Chapter("Residuals", exhibits.residuals()))
                .filter(chapter -> !chapter.blocks().isEmpty())
                .toList();
    }

    /** Empty after a failed comparison. */
    public Optional<Prediction> predict(double x) {
        return assessment
                .chosen()
                .filter(line -> passed() && Double.isFinite(line.predict(x)))
                .map(line -> {
                    Double limit = between.flatMap(limits -> limits.at(x)).orElse(null);
                    return new Prediction(x, line.predict(x), limit, new Cautions(this).about(x, limit != null));
                });
    }

    public Table table(List<Prediction> predictions) {
        return new Exhibits(this).predictions("Predicted results", predictions);
    }

    public String sentence(Prediction prediction) {
        return "X = " + Typed.show(prediction.x()) + " predicts Y = " + digits.withUnit(digits.result(prediction.y()))
                + (prediction.reproducibility() == null
                        ? "."
                        : ", with a 95 % interval from " + digits.result(prediction.low()) + " to "
                                + digits.result(prediction.high()) + " (±"
                                + digits.result(prediction.reproducibility()) + ").");
    }

    /** The outcome and the figures as printed, without the wording, which a later version may improve. */
    public List<String> printedFigures() {
        Stream<String> entries = Stream.concat(
                        statement().stream(), workings().stream().flatMap(chapter -> chapter.blocks().stream()))
                .flatMap(block -> block instanceof Table table ? table.rows().stream() : Stream.empty())
                .flatMap(List::stream)
                .map(Table.Entry::text);
        return Stream.concat(Stream.of(outcome()), entries).toList();
    }

    /** Unrounded, under the names of the JSON contract. */
    public Map<String, @Nullable Object> figures(List<Prediction> predictions) {
        return AgreementFigures.of(this, predictions);
    }

    /** The most that the chosen line moves a result within the range studied. */
    Optional<Double> largestCorrection() {
        DoubleSummaryStatistics range = inputs.rangeX();
        return assessment
                .chosen()
                .map(line -> Math.max(
                        Math.abs(line.predict(range.getMin()) - range.getMin()),
                        Math.abs(line.predict(range.getMax()) - range.getMax())));
    }

    String range() {
        return digits.withUnit(digits.x().show(inputs.rangeX().getMin()) + " to "
                + digits.x().show(inputs.rangeX().getMax()));
    }
}
