package interlab.comparison;

import interlab.agreement.Inputs;
import interlab.agreement.Reproducibility;
import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Paragraph;
import interlab.platform.Digests;
import interlab.platform.Words;
import interlab.sheets.MeansRow;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of all that a comparison rests on. Its means come from a table or from two studies, never both.
 *
 * @param lateChanges what was changed after a result could be seen, by whom and why, for the report
 */
public record Setup(
        Plan plan,
        @Nullable UploadedTable table,
        @Nullable StatedPrecision precision,
        @Nullable MatchedStudies studies,
        List<String> lateChanges) {
    Setup with(Plan changed) {
        return new Setup(changed, table, precision, studies, lateChanges);
    }

    Setup with(UploadedTable changed) {
        return new Setup(plan, changed, precision, null, lateChanges);
    }

    Setup with(StatedPrecision changed) {
        return new Setup(plan, table, changed, studies, lateChanges);
    }

    Setup with(MatchedStudies changed) {
        return new Setup(plan, null, null, changed, lateChanges);
    }

    Setup noting(String change) {
        return new Setup(
                plan,
                table,
                precision,
                studies,
                Stream.concat(lateChanges.stream(), Stream.of(change)).toList());
    }

    Optional<Inputs> inputs() {
        if (studies != null) {
            return Optional.of(inputs(
                    studies.means(),
                    studies.x().used().reproducibility(),
                    studies.y().used().reproducibility()));
        }
        return table == null || precision == null
                ? Optional.empty()
                : Optional.of(inputs(
                        table.means(),
                        precision.x().reproducibility(),
                        precision.y().reproducibility()));
    }

    private Inputs inputs(List<MeansRow> means, Reproducibility x, Reproducibility y) {
        return new Inputs(means, x, y, plan.proportional(), plan.practicalBias(), plan.unit());
    }

    /** From then on, a change that bears on the result needs a reason. */
    public boolean resultSeen() {
        return inputs().isPresent() || !lateChanges.isEmpty();
    }

    public String stamp() {
        return Digests.ofJson(this);
    }

    /** Where the figures come from; empty until there are some. */
    public List<Block> origin() {
        if (studies != null) {
            return studies.blocks();
        }
        if (table == null) {
            return List.of();
        }
        return List.of(
                Facts.of(
                        "Table",
                                table.file().name() + ", with "
                                        + Words.count(table.means().size(), "material"),
                        "Digest of the file", table.file().sha256(),
                        "Source", precision == null ? "" : precision.source(),
                        "Reproducibility of X",
                                precision == null
                                        ? ""
                                        : precision.x().reproducibility().describe("X"),
                        "Reproducibility of Y",
                                precision == null
                                        ? ""
                                        : precision.y().reproducibility().describe("Y")),
                Paragraph.note(
                        "D6708 asks for at least 6 laboratories with each method (1.1). A table of means does not show how many there were, so Interlab has not checked that."));
    }
}
