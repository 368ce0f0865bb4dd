package interlab.documents.word;

import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.Printable;
import interlab.documents.Table;
import interlab.documents.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;

/** Plain structure under named styles, so that the text takes on the look of the ballot that it is pasted into. */
public final class WordDocument {
    private static final int CELL_MARGIN = 80;

    private final XWPFDocument word;

    private WordDocument(XWPFDocument word) {
        this.word = word;
    }

    /** Charts are left out. */
    public static byte[] render(String title, List<Block> blocks) {
        try (XWPFDocument word = new XWPFDocument();
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            word.getProperties().getCoreProperties().setCreator("Interlab");
            word.getProperties().getCoreProperties().setTitle(Printable.of(title));
            WordStyle.defineAll(word);
            WordDocument document = new WordDocument(word);
            document.paragraph(WordStyle.TITLE, Text.plain(title));
            blocks.forEach(document::add);
            word.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Block block) {
        if (block instanceof Heading heading) {
            paragraph(heading.level() < 3 ? WordStyle.HEADING : WordStyle.SUBHEADING, Text.plain(heading.text()));
        } else if (block instanceof Paragraph paragraph) {
            paragraph(paragraph.tone() == Paragraph.Tone.BODY ? WordStyle.BODY : WordStyle.NOTE, paragraph.text());
        } else if (block instanceof Bullets bullets) {
            bullets.items().forEach(item -> paragraph(WordStyle.BODY, Text.plain("• " + item)));
        } else if (block instanceof Facts facts) {
            facts.facts().forEach(fact -> paragraph(WordStyle.BODY, Text.plain(fact.label() + ": " + fact.value())));
        } else if (block instanceof Table table && !table.rows().isEmpty()) {
            table(table);
        }
    }

    private void table(Table table) {
        paragraph(WordStyle.CAPTION, table.caption());
        XWPFTable grid =
                word.createTable(table.rows().size() + 1, table.columns().size());
        grid.setWidth("100%");
        grid.setCellMargins(CELL_MARGIN / 2, CELL_MARGIN, CELL_MARGIN / 2, CELL_MARGIN);
        grid.removeLeftBorder();
        grid.removeRightBorder();
        grid.removeInsideVBorder();
        grid.getRow(0).setRepeatHeader(true);
        row(
                grid.getRow(0),
                table,
                WordStyle.TABLE_HEAD,
                table.columns().stream().map(Table.Column::header).toList());
        for (int i = 0; i < table.rows().size(); i++) {
            row(
                    grid.getRow(i + 1),
                    table,
                    WordStyle.TABLE_TEXT,
                    table.filled(table.rows().get(i)).stream()
                            .map(entry -> Text.plain(entry.text() + entry.mark().sign()))
                            .toList());
        }
        Stream.concat(Stream.of(Text.plain(table.legend())), table.notes().stream())
                .filter(note -> !note.toString().isEmpty())
                .forEach(note -> paragraph(WordStyle.NOTE, note));
    }

    private static void row(XWPFTableRow row, Table table, WordStyle style, List<Text> texts) {
        row.setCantSplitRow(true);
        for (int i = 0; i < texts.size(); i++) {
            XWPFParagraph cell = row.getCell(i).getParagraphs().get(0);
            cell.setAlignment(table.columns().get(i).numeric() ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
            write(cell, style, texts.get(i));
        }
    }

    private void paragraph(WordStyle style, Text text) {
        write(word.createParagraph(), style, text);
    }

    private static void write(XWPFParagraph paragraph, WordStyle style, Text text) {
        paragraph.setStyle(style.id());
        for (Text.Span span : text.spans()) {
            XWPFRun run = paragraph.createRun();
            if (span.subscript()) {
                run.setVerticalAlignment("subscript");
            }
            String[] lines = Printable.of(span.text()).split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    run.addBreak();
                }
                run.setText(lines[i]);
            }
        }
    }
}
