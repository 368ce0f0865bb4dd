package interlab.documents.pdf;

import interlab.documents.BarChart;
import interlab.documents.BarChart.Bar;
import interlab.documents.BarChart.Group;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Paragraph;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Blocks shaped like those of a real report, with invented figures. */
final class Samples {
    static final String DIGEST = "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08";

    private Samples() {}

    static Document report(List<Block> blocks) {
        Document.Cover cover = new Document.Cover(
                "Committee D19 on Water\nSubcommittee D19.05 on Inorganic Constituents",
                "Research Report RR:D19-1234",
                Facts.of("Technical contact", "Zofia Wójcik\nExample Institute, Łódź", "Approved digest", DIGEST),
                "Prepared with Interlab, which is independent of ASTM International.");
        return new Document("Interlaboratory Study of Glucose in Serum", "Glucose in serum", cover, false, blocks);
    }

    static Document handout(Block... blocks) {
        return new Document("Protocol", "Glucose in serum", null, false, List.of(blocks));
    }

    static Paragraph lines(int count) {
        return Paragraph.of(
                IntStream.rangeClosed(1, count).mapToObj(i -> "Step " + i + ".").collect(Collectors.joining("\n")));
    }

    static Table table(String caption, List<Column> columns, List<List<Entry>> rows) {
        return new Table(Text.plain(caption), columns, rows, List.of());
    }

    /** Laboratory 2 on material 3 reports 2003.25. */
    static Table results(int laboratories, int materials) {
        List<Column> columns = new ArrayList<>(List.of(Column.words("Laboratory")));
        IntStream.rangeClosed(1, materials).forEach(material -> columns.add(Column.figures("M" + material)));
        List<List<Entry>> rows = new ArrayList<>();
        for (int laboratory = 1; laboratory <= laboratories; laboratory++) {
            List<Entry> row = new ArrayList<>(List.of(Entry.of("Lab " + laboratory)));
            for (int material = 1; material <= materials; material++) {
                row.add(Entry.of((laboratory * 1000 + material) + ".25"));
            }
            rows.add(row);
        }
        return table("Results", columns, rows);
    }

    static BarChart bars(int laboratories, int materials) {
        List<Group> groups = new ArrayList<>();
        for (int laboratory = 1; laboratory <= laboratories; laboratory++) {
            List<Bar> bars = new ArrayList<>();
            for (int material = 0; material < materials; material++) {
                double h = 2.3 * Math.pow(Math.sin(laboratory * 7 + material * 1.3), 3);
                bars.add(bar(Character.toString('A' + material), h, 2.15));
            }
            groups.add(new Group("L" + laboratory, bars));
        }
        return new BarChart(Text.plain("Consistency between laboratories"), "Laboratory", "h", true, groups);
    }

    static Bar bar(String label, Double value, double limit) {
        Mark mark = value != null && Math.abs(value) > limit ? Mark.FLAGGED : Mark.NONE;
        return new Bar(label, value, limit, mark, new Origin("1", label));
    }

    static ScatterChart scatter(Point... points) {
        return new ScatterChart(
                Text.plain("Precision against level"),
                "Average",
                "Standard deviation",
                List.of(new Series("Repeatability", true, List.of(points))));
    }
}
