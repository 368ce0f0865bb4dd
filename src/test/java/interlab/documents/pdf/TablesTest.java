package interlab.documents.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.documents.Mark;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final List<Column> NAME_AND_VALUE = List.of(Column.words("Name"), Column.figures("Value"));

    @Test
    void aLongTableRepeatsItsHeadAndLosesNoRow() {
        Printed printed = Printed.handout(Samples.results(100, 2));
        List<String> pages = printed.pages();
        assertThat(pages).hasSizeGreaterThan(2).allMatch(page -> page.contains("Laboratory M1 M2"));
        assertThat(pages.get(0)).contains("Table 1.").doesNotContain("continued");
        assertThat(pages.subList(1, pages.size())).allMatch(page -> page.contains("Table 1. Results (continued)"));
        assertThat(printed.text().lines().filter(line -> line.startsWith("Lab ")))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 100)
                        .mapToObj(i -> "Lab " + i + " " + i + "001.25 " + i + "002.25")
                        .toList());
    }

    @Test
    void aWideTableComesInPartsThatStayInsideTheMargins() {
        Printed printed = Printed.handout(Samples.results(2, 24));
        assertThat(printed.text()).contains("part 1 of", "part 2 of");
        for (int material = 1; material <= 24; material++) {
            assertThat(printed.text()).containsPattern("Lab 2 .*" + (2000 + material) + "\\.25");
        }
        assertThat(printed.glyphs(1))
                .allSatisfy(glyph -> assertThat(glyph.getEndX()).isBetween(72f, 540.1f));
    }

    @Test
    void eachPartExplainsOnlyItsOwnMarks() {
        Table wide = Samples.results(1, 16);
        List<Entry> row = new ArrayList<>(wide.rows().get(0));
        row.set(16, new Entry("9.99", Mark.EXCLUDED, null));
        assertThat(Printed.handout(Samples.table("Results", wide.columns(), List.of(row)))
                        .text())
                .containsOnlyOnce("x excluded")
                .containsSubsequence("9.99", "x excluded");
    }

    @Test
    void aRowTallerThanAPageRunsOn() {
        String log = Samples.lines(120).text().toString();
        Printed printed =
                Printed.handout(Samples.table("Logs", List.of(Column.words("Event log")), List.of(Table.row(log))));
        assertThat(printed.pages()).hasSizeGreaterThan(1).allMatch(page -> page.contains("Event log"));
        assertThat(printed.text().lines().filter(line -> line.startsWith("Step")))
                .containsExactlyElementsOf(log.lines().toList());
    }

    @Test
    void markedAndUnmarkedFiguresLineUp() {
        Printed printed = Printed.handout(Samples.table(
                "",
                NAME_AND_VALUE,
                List.of(Table.row("a", "12.37"), List.of(Entry.of("b"), new Entry("2.47", Mark.FLAGGED, null)))));
        List<Float> ends = printed.glyphs(1).stream()
                .filter(glyph -> glyph.getUnicode().equals("7"))
                .map(TextPosition::getEndX)
                .toList();
        assertThat(ends).hasSize(2);
        assertThat(ends.get(1)).isCloseTo(ends.get(0), within(0.05f));
        assertThat(printed.text()).contains("2.47*", "* beyond the critical value");
    }

    @Test
    void onlyTheSignOfAFigureBecomesAMinus() {
        Table table = Samples.table(
                "",
                NAME_AND_VALUE,
                List.of(Table.row("-1", "-0.39"), Table.row("b", "-3.2 to -0.3"), Table.row("c", "2026-12-21")));
        assertThat(Printed.handout(table).text()).contains("-1 −0.39", "b −3.2 to −0.3", "c 2026-12-21");
    }
}
