package interlab.practices.d2777;

import static interlab.practices.d2777.Water.lines;
import static interlab.practices.d2777.Water.only;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Origin;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.Table;
import interlab.practices.Flag;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Sample.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected figures were worked out by hand. */
class MatricesTest {
    private static Water study() {
        return new Water()
                .in("Reagent water")
                .paired("A", "1", "10", "9 10 11")
                .paired("B", "1", "12", "12 11 13")
                .in("Wastewater")
                .paired("C", "1", "10", "10 13 13 50")
                .paired("D", "1", "10.0", "12 11 13")
                .beside("E", Kind.BACKGROUND, "", "0 1 2")
                .beside("Q", Kind.QUALITY_CONTROL, "20", "19 23")
                .exempt();
    }

    @Test
    void pairsOfOneNameStayApartInTheirMatrices() {
        // D = 3, 1, 2, so s_o = √(2/4), which is 6.43 % of 11.
        assertThat(lines(study().analyze().precisionTables().get(0)))
                .containsExactly(
                        "A 10 3 3 10.00 100.00 0.00 1.000 10.00 3 0.707 6.43", "B 12 3 3 12.00 100.00 0.00 1.000 8.33");
        assertThat(lines(study().analyze().precisionTable()))
                .hasSize(4)
                .last()
                .asString()
                .startsWith("Wastewater D ");
    }

    @Test
    void blindDuplicatesShareFiguresAndTheBackgroundIsSubtracted() {
        // Laboratory 4 lacks D. s_o² = 8/6; the averages 11, 12, 13 give s_T² = 1 + 2/3; recovery = (12 − 1)/10.
        Table table = study().analyze().precisionTables().get(1);

        assertThat(lines(table))
                .containsExactly(
                        "C 10 4 3 12.00 110.00 10.00 1.291 10.76 3 1.155 9.62",
                        "D 10.0 3 3 12.00 110.00 10.00 1.291 10.76");
        assertThat(table.notes().toString()).contains("C and D are blind duplicates", "in Wastewater is 1.000");
    }

    @Test
    void qualityControlAndBackgroundHaveTablesOfTheirOwnAndBlockNothing() {
        PropertyAnalysis analysis =
                study().beside("R", Kind.QUALITY_CONTROL, "", "0").analyze();
        List<Table> tables = only(Table.class, analysis.summary());

        assertThat(lines(tables.get(2))).containsExactly("Wastewater 3 1.000 1.000");
        assertThat(lines(tables.get(3))).contains("Q in Wastewater 20 2 21.00 2.828 100.00 90.00 110.00");
        assertThat(analysis.precision()).extracting(Precision::material).containsExactly("A", "B", "C", "D");
        assertThat(analysis.obstacles()).isEmpty();
        assertThat(analysis.flags()).extracting(Flag::material).doesNotContain("E", "Q", "R");
    }

    @Test
    void worksheetsLinkEachResultAndMarkWhatHappenedToIt() {
        PropertyAnalysis analysis =
                study().excluding("1", "A").change("2", "B", false, "110").analyze();
        List<Table> sheets = only(Table.class, analysis.worksheets());

        assertThat(sheets).hasSize(2);
        assertThat(lines(sheets.get(0))).startsWith("1 9x 12", "2 10 11c", "3 11 13");
        assertThat(sheets.get(0).rows().get(1).get(2).origin()).isEqualTo(new Origin("2", "B"));
        assertThat(sheets.get(0).notes().toString()).contains("first reported as 110");
    }

    @Test
    void aYoudenPlotHasTheHigherTrueValueUpwardAndADiagonalThroughTheMedians() {
        ScatterChart plot =
                only(ScatterChart.class, study().analyze().consistency()).get(0);

        assertThat(plot.yAxis()).isEqualTo("Sample B (µg/L)");
        assertThat(plot.series().get(0).points())
                .containsExactly(new Point(9, 12, "1"), new Point(10, 11, "2"), new Point(11, 13, "3"));
        assertThat(plot.series().get(1).points()).containsExactly(new Point(9, 11, ""), new Point(11, 13, ""));
        assertThat(plot.series().get(1).markers()).isFalse();
    }

    @Test
    void aLineStopsAtZeroWhenThePointsDo() {
        Point from = new Point(0, -1, "");
        Point to = new Point(4, 3, "");

        assertThat(PlainLine.among(List.of(to), "", from, to).points()).containsExactly(new Point(1, 0, ""), to);
        assertThat(PlainLine.among(List.of(from), "", from, to).points()).containsExactly(from, to);
    }
}
