package interlab.documents.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.BarChart;
import interlab.documents.BarChart.Group;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Text;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.junit.jupiter.api.Test;

class ChartsTest {
    @Test
    void chartsAreVectorsWithTextThatCanBeSearched() {
        Printed printed =
                Printed.handout(Samples.bars(8, 5), Samples.scatter(new Point(1, 1, "Low"), new Point(9, 4, "High")));
        int images = printed.read(pdf -> pdf.getDocument().getXrefTable().keySet().stream()
                .map(key -> pdf.getDocument().getObjectFromPool(key).getObject())
                .filter(object ->
                        object instanceof COSStream stream && COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE)))
                .toList()
                .size());
        List<String> operators = printed.read(pdf -> new PDFStreamParser(pdf.getPage(0))
                .parse().stream()
                        .filter(Operator.class::isInstance)
                        .map(token -> ((Operator) token).getName())
                        .toList());
        assertThat(images).isZero();
        assertThat(operators)
                .doesNotContain("BI")
                .filteredOn(name -> name.startsWith("f"))
                .hasSizeGreaterThanOrEqualTo(8 * 5);
        assertThat(printed.text())
                .contains("Figure 1.", "critical value ±2.15", "L8", "Figure 2.", "High", "Repeatability");
    }

    @Test
    void barsAreAsLongAsTheirValues() {
        BufferedImage page = Printed.handout(chart(0.5, 1.5)).image(1, 144);
        List<Long> heights = IntStream.range(0, page.getWidth())
                .mapToObj(x -> IntStream.range(0, page.getHeight())
                        .filter(y -> page.getRGB(x, y) == Ink.BAR.color().getRGB())
                        .count())
                .filter(height -> height > 20)
                .toList();
        assertThat((double) heights.get(heights.size() - 3) / heights.get(2)).isBetween(2.9, 3.1);
    }

    @Test
    void eightyLaboratoriesSpreadOverPanelsAndPages() {
        Printed printed = Printed.handout(Samples.bars(80, 10));
        assertThat(printed.text().split("\\s+", -1))
                .containsAll(IntStream.rangeClosed(1, 80).mapToObj(i -> "L" + i).toList());
        assertThat(printed.pages().get(1)).contains("Figure 1.", "(continued)");
    }

    @Test
    void standardDeviationsNearZeroGetNoNegativeAxis() {
        assertThat(Printed.handout(Samples.scatter(new Point(0.4, 0, "A"), new Point(16, 1.1, "I")))
                        .text())
                .contains("0.0", "1.2")
                .doesNotContain("−");
        assertThat(Printed.handout(Samples.scatter(new Point(0.4, 0, "A"))).text())
                .contains("0.0")
                .doesNotContain("−");
    }

    @Test
    void aChartWithoutValuesSaysSo() {
        assertThat(Printed.handout(chart(null, Double.NaN)).text()).contains("No values to plot.");
        assertThat(Printed.handout(Samples.scatter()).text()).contains("No values to plot.");
    }

    @Test
    void aSeriesWithoutMarkersIsAPlainLine() {
        // A marker is filled: one at each end of the line, and one in the legend.
        assertThat(fills(true) - fills(false)).isEqualTo(3);
    }

    private static long fills(boolean markers) {
        Series line = new Series("Fit", true, markers, List.of(new Point(1, 1, ""), new Point(9, 4, "")));
        return Printed.handout(new ScatterChart(Text.plain("Line"), "x", "y", List.of(line)))
                .read(pdf -> new PDFStreamParser(pdf.getPage(0))
                        .parse().stream()
                                .filter(token -> token instanceof Operator operator
                                        && operator.getName().startsWith("f"))
                                .count());
    }

    private static BarChart chart(Double first, Double second) {
        return new BarChart(
                Text.plain("k"),
                "Laboratory",
                "k",
                false,
                List.of(new Group("1", List.of(Samples.bar("A", first, 2), Samples.bar("B", second, 2)))));
    }
}
