package interlab.documents.pdf;

import interlab.documents.BarChart;
import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.PageBreak;
import interlab.documents.Paragraph;
import interlab.documents.Printable;
import interlab.documents.ScatterChart;
import interlab.documents.Table;
import java.util.List;
import java.util.function.IntConsumer;

/** Renders a document on Letter pages, numbering its tables and figures. */
public final class PdfDocument {
    private final Pages pages;
    private final Flow flow;
    private final Outline outline;
    private final Caption.Counter tables = new Caption.Counter("Table");
    private final Caption.Counter figures = new Caption.Counter("Figure");

    private PdfDocument(Document document) {
        pages = new Pages(document);
        flow = new Flow(pages);
        outline = new Outline(pages.file(), flow);
    }

    /** Whether the embedded fonts have all of its characters. They lack Chinese, Japanese and Korean, among others. */
    public static boolean canPrint(String text) {
        return Printable.of(text)
                .codePoints()
                .allMatch(c -> c <= '~' || Typeface.SANS.having(c).isPresent());
    }

    public static byte[] render(Document document) {
        return render(document, percent -> {});
    }

    /** Tells each new percentage of the blocks that is laid out. */
    public static byte[] render(Document document, IntConsumer progress) {
        PdfDocument pdf = new PdfDocument(document);
        pdf.addFrontMatter(document);
        List<Block> blocks = document.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            pdf.add(blocks.get(i), i + 1 < blocks.size() && isExhibit(blocks.get(i + 1)));
            int percent = 100 * (i + 1) / blocks.size();
            if (percent > 100 * i / blocks.size()) {
                progress.accept(percent);
            }
        }
        pdf.flow.release();
        return pdf.pages.finish();
    }

    private void addFrontMatter(Document document) {
        Document.Cover cover = document.cover();
        if (cover == null) {
            FrontMatter.addTitle(document.title(), flow);
            return;
        }
        FrontMatter.addCover(document.title(), cover, flow);
        outline.addContents(document.blocks().stream()
                .filter(Heading.class::isInstance)
                .map(Heading.class::cast)
                .toList());
    }

    private static boolean isExhibit(Block block) {
        return block instanceof Table || block instanceof BarChart || block instanceof ScatterChart;
    }

    private void add(Block block, boolean beforeExhibit) {
        if (block instanceof Heading heading) {
            outline.addHeading(heading);
        } else if (block instanceof Paragraph paragraph) {
            Prose.add(paragraph, beforeExhibit, flow);
        } else if (block instanceof Bullets bullets) {
            Prose.add(bullets, flow);
        } else if (block instanceof Facts facts) {
            FactList.add(facts, flow);
        } else if (block instanceof Table table) {
            TableLayout.add(table, tables.next(table.caption()), flow);
        } else if (block instanceof BarChart chart) {
            BarFigure.add(chart, figures.next(chart.caption()), flow);
        } else if (block instanceof ScatterChart chart) {
            ScatterFigure.add(chart, figures.next(chart.caption()), flow);
        } else if (block instanceof PageBreak) {
            flow.breakPage();
        } else {
            throw new IllegalArgumentException(
                    "No layout for " + block.getClass().getSimpleName());
        }
    }
}
