package interlab.practices;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Planner.Size;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.Decimals;
import interlab.statistics.PrecisionIntervals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A planner's intervals in words, and as a table of what other sizes would change. */
record OutlookView(Planner planner, Size size) {
    private static final Rounding WHOLE = new Rounding(0);

    private Map<String, Size> steps() {
        Map<String, Size> sizes = new LinkedHashMap<>();
        sizes.put("One more laboratory", size.withLaboratories(size.laboratories() + 1));
        if (planner.replicated()) {
            sizes.put("One more replicate", size.withReplicates(size.replicates() + 1));
        }
        if (planner.pooled()) {
            sizes.put("One more material", size.withMaterials(size.materials() + 1));
        }
        return sizes;
    }

    List<Block> blocks(String name, Map<String, Size> others) {
        Map<String, Size> sizes = new LinkedHashMap<>(Map.of(name, size));
        sizes.putAll(steps());
        sizes.putAll(others);
        List<List<Table.Entry>> rows = new ArrayList<>();
        sizes.forEach((label, each) -> rows.add(row(label, each, rows.isEmpty())));
        return List.of(
                Paragraph.of(lead().replace(" %", "\u00a0%")),
                new Table(
                        Text.plain("Expected 95 % confidence intervals"),
                        List.of(
                                Table.Column.words("Study"),
                                Table.Column.figures(planner.within()),
                                Table.Column.figures("Change"),
                                Table.Column.figures(planner.between()),
                                Table.Column.figures("Change")),
                        rows,
                        List.of(
                                Text.plain(
                                        "An interval says how far the true value may lie from the figure that the study finds."),
                                Text.plain(planner.scope() + assumptions())),
                        others.size()));
    }

    private String lead() {
        List<String> counts = new ArrayList<>(List.of(Wording.laboratories(size.laboratories())));
        if (planner.replicated()) {
            counts.add(Wording.count(size.replicates(), "replicate", "replicates"));
        }
        if (planner.pooled()) {
            counts.add(Wording.count(size.materials(), "material", "materials"));
        }
        ConfidenceInterval between = planner.intervals(size).reproducibility();
        return "With " + Wording.series(counts)
                + (between == null
                        ? ", precision cannot be computed. Ask each laboratory for at least 2 test results on each material."
                        : ", the true " + inSentence(planner.between()) + " may lie from " + percent(between.low())
                                + " below to " + percent(between.high()) + " above the figure that the study finds."
                                + gains(between));
    }

    private String gains(ConfidenceInterval now) {
        List<String> gains = new ArrayList<>();
        steps().forEach((label, next) -> {
            String gain = percent(
                    widths(now, Objects.requireNonNull(planner.intervals(next).reproducibility()))
                            .min(BigDecimal.ONE));
            gains.add(
                    gains.isEmpty()
                            ? label + " narrows that interval by " + gain
                            : label.toLowerCase(Locale.ROOT) + " by " + gain);
        });
        return " " + String.join(", ", gains) + ".";
    }

    private String assumptions() {
        String lost = " Results that are lost or excluded widen the intervals.";
        if (!planner.usesRatio()) {
            return lost;
        }
        return " Reproducibility is assumed to be "
                + size.ratio().stripTrailingZeros().toPlainString() + " times repeatability"
                + (planner.pooled()
                        ? ", with " + WHOLE.show(100 * planner.interactionShare())
                                + " % of the variance between laboratories changing from material to material."
                        : ".")
                + lost;
    }

    private List<Table.Entry> row(String label, Size other, boolean first) {
        PrecisionIntervals base = planner.intervals(size);
        PrecisionIntervals own = planner.intervals(other);
        return Table.row(
                label,
                range(own.repeatability()),
                first ? "" : change(base.repeatability(), own.repeatability()),
                range(own.reproducibility()),
                first ? "" : change(base.reproducibility(), own.reproducibility()));
    }

    private static String range(@Nullable ConfidenceInterval interval) {
        return interval == null ? Rounding.MISSING : "−" + percent(interval.low()) + " to +" + percent(interval.high());
    }

    private static String change(@Nullable ConfidenceInterval before, @Nullable ConfidenceInterval after) {
        if (before == null || after == null) {
            return Rounding.MISSING;
        }
        BigDecimal ratio = widths(before, after);
        String amount = percent(ratio);
        return amount.equals("0 %") ? "none" : amount + (ratio.compareTo(BigDecimal.ONE) < 0 ? " narrower" : " wider");
    }

    private static BigDecimal widths(ConfidenceInterval before, ConfidenceInterval after) {
        return Decimals.divide(after.high().subtract(after.low()), before.high().subtract(before.low()));
    }

    /** The distance of a factor from 1. */
    private static String percent(BigDecimal factor) {
        return WHOLE.show(factor.subtract(BigDecimal.ONE).abs().movePointRight(2)) + " %";
    }

    /** A symbol keeps its case. */
    private static String inSentence(String name) {
        return name.length() == 1 ? name : name.toLowerCase(Locale.ROOT);
    }
}
