package interlab.practices.c802;

import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table.Entry;
import interlab.practices.Flag;
import interlab.practices.MaterialData;
import interlab.statistics.Bias;
import interlab.statistics.Cell;
import interlab.statistics.OneWayAnova;
import interlab.statistics.c802.Components;
import interlab.statistics.c802.VarianceTest;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One material's data with its statistics.
 *
 * @param reported the determinations, which are the test results too unless they are averaged
 * @param cells by laboratory, in natural order; only those that enter the statistics
 */
record Material(
        MaterialData reported,
        MaterialData testResults,
        Map<String, Cell> cells,
        Components components,
        VarianceTest cochran,
        VarianceTest hartley,
        @Nullable Bias bias) {

    static Material of(
            MaterialData reported, MaterialData testResults, MissingData missing, @Nullable BigDecimal reference) {
        List<Cell> cells = testResults.cells();
        int n = missing.replicates();
        Components components = missing.tolerable() && cells.stream().allMatch(cell -> cell.n() <= n)
                ? Components.asThoughFull(cells, n)
                : new Components(new OneWayAnova(cells));
        Map<String, Cell> byLaboratory = new LinkedHashMap<>();
        cells.forEach(cell -> byLaboratory.put(cell.laboratory(), cell));
        return new Material(
                reported,
                testResults,
                byLaboratory,
                components,
                VarianceTest.cochran(cells, n),
                VarianceTest.hartley(cells, n),
                reference == null ? null : Bias.of(components.anova(), reference));
    }

    String name() {
        return reported.name();
    }

    @Nullable
    BigDecimal mean() {
        return components.anova().mean();
    }

    /** With each cell at the size that it has, whereas {@link #components} may count a short one as full. */
    OneWayAnova asReported() {
        List<Cell> reportedCells = List.copyOf(cells.values());
        return reportedCells.equals(components.anova().cells()) ? components.anova() : new OneWayAnova(reportedCells);
    }

    /** For ordering and grouping. */
    BigDecimal level() {
        return Objects.requireNonNullElse(mean(), BigDecimal.ZERO);
    }

    @Nullable
    BigDecimal mean(String laboratory) {
        Cell cell = cells.get(laboratory);
        return cell == null ? null : cell.mean();
    }

    @Nullable
    BigDecimal variance(String laboratory) {
        Cell cell = cells.get(laboratory);
        return cell == null ? null : Components.variance(cell);
    }

    /** Whether the variances still disagree without the flagged one, which is our test of 8.2.2.3. */
    boolean erratic(int replicates) {
        List<Cell> others = cells.values().stream()
                .filter(cell -> varianceMark(cell.laboratory()) != Mark.FLAGGED)
                .toList();
        return others.size() < cells.size()
                && (VarianceTest.cochran(others, replicates).significant()
                        || VarianceTest.hartley(others, replicates).significant());
    }

    Mark varianceMark(String laboratory) {
        return cochran.singlesOut(laboratory) || hartley.singlesOut(laboratory)
                ? Mark.FLAGGED
                : exclusionMark(laboratory);
    }

    Mark exclusionMark(String laboratory) {
        return reported.excluded(laboratory) ? Mark.EXCLUDED : Mark.NONE;
    }

    /** A figure that leads to the cell's results. */
    Entry entry(String laboratory, String text, Mark mark) {
        return new Entry(text, mark, new Origin(laboratory, name()));
    }

    List<Flag> flags() {
        return Stream.concat(
                        flag(
                                cochran,
                                "Cochran",
                                "Its results scatter far more than the others’, which suggests poor control of the test."),
                        flag(
                                hartley,
                                "Hartley",
                                "Its results agree suspiciously well, which suggests that they are not independent tests."))
                .toList();
    }

    private Stream<Flag> flag(VarianceTest test, String symbol, String meaning) {
        if (!test.significant()) {
            return Stream.empty();
        }
        return Stream.of(new Flag(
                Objects.requireNonNull(test.laboratory()),
                name(),
                symbol,
                Objects.requireNonNull(test.statistic()),
                Objects.requireNonNull(test.critical()),
                true,
                meaning));
    }
}
