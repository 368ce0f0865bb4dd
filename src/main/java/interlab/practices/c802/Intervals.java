package interlab.practices.c802;

import interlab.documents.Table;
import interlab.practices.IntervalTable;
import interlab.practices.Rounding;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.c802.Indexes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The 95 % confidence intervals of each material's indexes, and of those that the statement pools. */
record Intervals(Study study, Statement statement) {

    /** Of 1s. From the cells as they are, since one that counts as though it were full (7.6) has no more information for it. */
    static PrecisionIntervals of(Material material) {
        Indexes deviations = material.components().deviations();
        return PrecisionIntervals.of(material.asReported())
                .including(deviations.singleOperator(), deviations.multilaboratory());
    }

    /** Of 1s or 1s%. A maximum is picked for being large, so no such interval holds for it. */
    static PrecisionIntervals of(Band band) {
        if (band.form().maximum() || band.form().misfit(band.materials()).isPresent()) {
            return PrecisionIntervals.NONE;
        }
        return PrecisionIntervals.pooled(band.materials().stream()
                        .map(material -> new PrecisionIntervals.Scaled(
                                material.asReported(),
                                band.form().relative() ? material.level().abs().movePointLeft(2) : BigDecimal.ONE))
                        .toList())
                .including(band.indexes().singleOperator(), band.indexes().multilaboratory());
    }

    List<Table> tables() {
        return Stream.concat(byMaterial().stream(), pooled().stream()).toList();
    }

    private Optional<Table> byMaterial() {
        IntervalTable table = new IntervalTable("Material", "Single-operator d2s", "Multilaboratory d2s");
        for (Material material : study.materials()) {
            add(
                    table.row(material.name()),
                    study.places().limit(),
                    material.components().deviations(),
                    of(material));
        }
        return table.table(study.caption("Confidence intervals of d2s"));
    }

    private Optional<Table> pooled() {
        IntervalTable table = new IntervalTable("Index", "Single-operator", "Multilaboratory");
        for (Band band : statement.bands()) {
            if (!band.form().maximum() && !band.materials().isEmpty()) {
                add(
                        table.row(band.title(study) + ", " + band.form().symbol("d2s")),
                        study.places().limit(band.form()),
                        band.indexes(),
                        of(band));
            }
        }
        return table.table(
                study.caption("Confidence intervals of the statement’s indexes"),
                "These intervals take for granted that the form of the statement fits.");
    }

    private static void add(IntervalTable table, Rounding places, Indexes indexes, PrecisionIntervals intervals) {
        Indexes limits = indexes.differenceLimits();
        PrecisionIntervals ofLimits = intervals.times(Indexes.TWO_ROOT_TWO);
        table.with(places, limits.singleOperator(), ofLimits.repeatability())
                .with(places, limits.multilaboratory(), ofLimits.reproducibility());
    }
}
