package interlab.practices.e691;

import interlab.documents.Table;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.Rounding;
import interlab.statistics.e691.CellStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The foot of the h or k table. The critical value differs by material, and for k by the size of the cell too. */
record CriticalValues(List<Material> materials, Indicator indicator) {
    List<List<Entry>> rows() {
        List<Integer> sizes = materials.stream()
                .flatMap(material -> material.cells().values().stream())
                .map(CellStatistics::n)
                .filter(n -> n > 1)
                .distinct()
                .sorted()
                .toList();
        if (indicator == Indicator.H || sizes.size() < 2) {
            return List.of(row("Critical value", cell -> true));
        }
        return sizes.stream()
                .map(n -> row("Critical, " + n + " results", cell -> cell.n() == n))
                .toList();
    }

    List<Text> notes() {
        return List.of(
                Text.plain("Critical values are at the 0.5 % significance level (17.1)."),
                Text.plain("Marks compare unrounded values; “near” starts at 90 % of the critical value."));
    }

    private List<Entry> row(String label, Predicate<CellStatistics> applies) {
        List<Entry> row = new ArrayList<>(Table.row(label));
        for (Material material : materials) {
            row.add(Entry.of(material.cells().values().stream()
                    .filter(applies)
                    .map(indicator::of)
                    .filter(consistency -> consistency.critical() != null)
                    .map(consistency -> Rounding.CONSISTENCY.show(consistency.critical()))
                    .findFirst()
                    .orElse(Rounding.MISSING)));
        }
        return row;
    }
}
