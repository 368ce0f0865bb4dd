package interlab.practices.d6300;

import interlab.practices.MaterialData;
import interlab.practices.PropertyData;
import interlab.statistics.Bias;
import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import interlab.statistics.OneWayAnova;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material with the untransformed results that count, and their mean. */
record Level(String material, List<Cell> cells, BigDecimal mean) {
    static Level of(MaterialData material) {
        List<Cell> cells = material.cells();
        return new Level(
                material.name(),
                cells,
                Decimals.average(
                        cells.stream().map(Cell::sum).reduce(BigDecimal.ZERO, BigDecimal::add),
                        cells.stream().mapToInt(Cell::n).sum()));
    }

    /** Ours: a t test on the cell means, each counted once. */
    @Nullable
    Bias bias(PropertyData property) {
        BigDecimal reference = property.referenceValues().get(material);
        return reference == null
                ? null
                : Bias.of(
                        new OneWayAnova(cells.stream()
                                .map(cell -> Cell.of(cell.laboratory(), List.of(cell.mean())))
                                .toList()),
                        reference);
    }
}
