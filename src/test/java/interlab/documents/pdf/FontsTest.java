package interlab.documents.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.BarChart;
import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.ScatterChart.Point;
import interlab.documents.Table;
import interlab.documents.Text;
import java.util.List;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class FontsTest {
    @Test
    void symbolsAndNamesPrintInEveryKindOfBlock() {
        for (Block block : everyKindWith("µ σ x̄ ≤ Łódź")) {
            Printed printed = Printed.handout(block);
            assertThat(typed(printed)).as("%s", block).contains("µ σ x̄ ≤ Łódź");
            printed.read(pdf -> {
                var resources = pdf.getPage(0).getResources();
                return assertThat(resources.getFontNames())
                        .isNotEmpty()
                        .allSatisfy(name ->
                                assertThat(resources.getFont(name).isEmbedded()).isTrue());
            });
        }
    }

    @Test
    void theEmbeddedSubsetHoldsAnOutlineForEachSymbol() {
        List<TextPosition> glyphs = Printed.handout(Paragraph.of("µσx̄≤Łódź東")).glyphs(1);
        assertThat(glyphs)
                .filteredOn(glyph -> glyph.getUnicode().charAt(0) > '~')
                .hasSize(8)
                .allSatisfy(glyph -> {
                    int code = glyph.getCharacterCodes()[0];
                    assertThat(code).isNotZero();
                    assertThat(((PDType0Font) glyph.getFont())
                                    .getPath(code)
                                    .getBounds2D()
                                    .isEmpty())
                            .isFalse();
                });
    }

    @Test
    void aCharacterThatNoFontHasIsShownAsMissing() {
        for (Block block : everyKindWith("a東京b𠮷c")) {
            assertThat(typed(Printed.handout(block))).as("%s", block).contains("a\uFFFD\uFFFDb\uFFFDc");
        }
    }

    @Test
    void aWordWiderThanThePageIsBrokenInsideTheMargins() {
        List<TextPosition> glyphs =
                Printed.handout(Paragraph.of("W".repeat(300))).glyphs(1);
        assertThat(glyphs)
                .filteredOn(glyph -> glyph.getUnicode().equals("W"))
                .hasSize(300)
                .allSatisfy(glyph -> assertThat(glyph.getEndX()).isBetween(72f, 540.1f));
    }

    private static String typed(Printed printed) {
        return String.join(
                "", printed.glyphs(1).stream().map(TextPosition::getUnicode).toList());
    }

    private static List<Block> everyKindWith(String text) {
        return List.of(
                new Heading(1, text),
                Paragraph.of(text),
                Paragraph.note(text),
                Paragraph.warning(text),
                new Bullets(List.of(text)),
                Facts.of("Name", text),
                Samples.table("", List.of(Table.Column.words(text)), List.of()),
                Samples.table("", List.of(Table.Column.words("Name")), List.of(Table.row(text))),
                new BarChart(
                        Text.plain(""),
                        "",
                        "h",
                        true,
                        List.of(new BarChart.Group(text, List.of(Samples.bar("A", 1.0, 2))))),
                Samples.scatter(new Point(1, 1, text), new Point(2, 3, "")));
    }
}
