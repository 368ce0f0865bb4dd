package interlab.documents;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void figuresLineUpBesideTheirMarksAndAboveTheFoot() {
        Table table = new Table(
                Text.plain("Consistency"),
                List.of(Column.words("Name"), new Column(Text.notation("s_{r}"), true), Column.words("Note")),
                List.of(
                        Table.row("Łódź", "-10.25", "late"),
                        List.of(Entry.of("東京"), new Entry("2.41", Mark.FLAGGED, null)),
                        Table.row("x̄", "0.50"),
                        Table.row("Limit", "2.06")),
                List.of(Text.plain("A note.")),
                1);
        assertThat(PlainText.render(List.of(table))).isEqualTo("""
                Consistency
                Name      s_r   Note
                -----  -------  ----
                Łódź   -10.25   late
                東京     2.41*
                x̄        0.50
                -----  -------  ----
                Limit    2.06
                * beyond the critical value
                A note.
                """);
    }

    @Test
    void blocksArePartedByOneBlankLineAndChartsLeftOut() {
        List<Block> blocks = List.of(
                new Heading(1, "Report"),
                Facts.of("File", "a.csv", "Excluded", "", "Contact", "Zofia\nŁódź"),
                new ScatterChart(Text.plain("Chart"), "x", "y", List.of()),
                new PageBreak(),
                new Heading(2, "Flags"),
                Paragraph.warning("Too few."),
                new Bullets(List.of("One", "Two")));
        assertThat(PlainText.render(blocks)).isEqualTo("""
                Report
                ======

                File     a.csv
                Contact  Zofia
                         Łódź

                Flags
                -----

                Warning: Too few.

                - One
                - Two
                """);
    }

    @Test
    void proseWrapsAt80ColumnsButNeverInsideAWord() {
        String words = "word ".repeat(16);
        String address = "a".repeat(90);
        assertThat(PlainText.render(List.of(Paragraph.of(words + "more " + address)))
                        .lines())
                .containsExactly(words.strip(), "more", address);
    }

    @Test
    void aNameCannotSteerTheTerminal() {
        assertThat(PlainText.render(List.of(Paragraph.of("a\u001b[2Jb\r\nc")))).isEqualTo("a\uFFFD[2Jb\nc\n");
    }
}
