package interlab.practices.e691;

import interlab.documents.BarChart;
import interlab.documents.BarChart.Bar;
import interlab.documents.BarChart.Group;
import interlab.documents.Block;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.e691.CellStatistics;
import java.util.ArrayList;
import java.util.List;

/** The table (16.2) and the two bar charts (16.3) of h or of k. */
final class ConsistencyView {
    /** The grid can dwarf the data, when laboratories have hardly a material in common. */
    private static final long LARGEST_GRID = 250_000;

    private final PropertyData property;
    private final List<Material> materials;
    private final Indicator indicator;
    private final List<String> laboratories;

    ConsistencyView(PropertyData property, List<Material> materials, Indicator indicator) {
        this.property = property;
        this.materials = materials;
        this.indicator = indicator;
        laboratories = materials.stream()
                .flatMap(material -> material.cells().keySet().stream())
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }

    List<Block> blocks() {
        if (laboratories.isEmpty()) {
            return List.of(Paragraph.note("There are no results to compute " + indicator.symbol + " from."));
        }
        if ((long) laboratories.size() * materials.size() > LARGEST_GRID) {
            return List.of(Paragraph.note("There are too many laboratories and materials for one table of "
                    + indicator.symbol + ". The worksheets give every value."));
        }
        return List.of(Paragraph.of(indicator.explanation), table(), byLaboratory(), byMaterial());
    }

    private Table table() {
        List<Column> columns = new ArrayList<>(List.of(Column.words("Laboratory")));
        materials.forEach(material -> columns.add(Column.figures(material.name())));
        List<List<Entry>> rows = new ArrayList<>();
        for (String laboratory : laboratories) {
            List<Entry> row = new ArrayList<>(Table.row(laboratory));
            materials.forEach(material -> row.add(entry(laboratory, material)));
            rows.add(row);
        }
        CriticalValues critical = new CriticalValues(materials, indicator);
        List<List<Entry>> foot = critical.rows();
        rows.addAll(foot);
        return new Table(
                caption(indicator.title + " " + indicator.symbol + " for each material"),
                columns,
                rows,
                critical.notes(),
                foot.size());
    }

    private Entry entry(String laboratory, Material material) {
        CellStatistics cell = material.cells().get(laboratory);
        if (cell != null) {
            return indicator.entry(material.name(), cell);
        }
        Mark mark = material.data().excluded(laboratory) ? Mark.EXCLUDED : Mark.NONE;
        return new Entry(Rounding.MISSING, mark, new Origin(laboratory, material.name()));
    }

    private BarChart byLaboratory() {
        List<Group> groups = laboratories.stream()
                .map(laboratory -> new Group(
                        laboratory,
                        materials.stream()
                                .map(material -> bar(material.name(), laboratory, material))
                                .toList()))
                .toList();
        return chart(" by laboratory", "Laboratory", groups);
    }

    private BarChart byMaterial() {
        List<Group> groups = materials.stream()
                .map(material -> new Group(
                        material.name(),
                        laboratories.stream()
                                .map(laboratory -> bar(laboratory, laboratory, material))
                                .toList()))
                .toList();
        return chart(" by material", "Material", groups);
    }

    private BarChart chart(String grouping, String groupAxis, List<Group> groups) {
        return new BarChart(
                caption(indicator.symbol + grouping), groupAxis, indicator.symbol, indicator == Indicator.H, groups);
    }

    /** A missing cell keeps its place, so that the bars stand in the same order in every group. */
    private Bar bar(String label, String laboratory, Material material) {
        Origin origin = new Origin(laboratory, material.name());
        CellStatistics cell = material.cells().get(laboratory);
        if (cell == null) {
            return new Bar(label, null, null, entry(laboratory, material).mark(), origin);
        }
        return new Bar(label, indicator.of(cell).value(), indicator.of(cell).critical(), indicator.mark(cell), origin);
    }

    private Text caption(String subject) {
        return Wording.caption(property, Text.plain(subject));
    }
}
