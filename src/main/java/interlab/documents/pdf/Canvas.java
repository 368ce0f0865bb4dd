package interlab.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;

/** Draws on a page, measuring down from its top as the layout and Java 2D do. */
final class Canvas {
    private final PdfContentByte content;
    private final float pageWidth;
    private final float pageHeight;

    Canvas(PdfContentByte content, float pageWidth, float pageHeight) {
        this.content = content;
        this.pageWidth = pageWidth;
        this.pageHeight = pageHeight;
    }

    void text(Line line, double left, double baseline) {
        turned(line, left, baseline, 0);
    }

    void centered(Line line, double center, double baseline) {
        text(line, center - line.width() / 2, baseline);
    }

    void flushRight(Line line, double right, double baseline) {
        text(line, right - line.width(), baseline);
    }

    /** Text turned counterclockwise about the start of its baseline. */
    void turned(Line line, double x, double y, double degrees) {
        if (line.isEmpty()) {
            return;
        }
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        List<Glyph> glyphs = line.glyphs();
        double pen = 0;
        int next = 0;
        content.beginText();
        while (next < glyphs.size()) {
            Glyph first = glyphs.get(next);
            Style style = first.style();
            double along = pen + first.shift();
            StringBuilder run = new StringBuilder();
            do {
                run.appendCodePoint(glyphs.get(next).codePoint());
                pen += glyphs.get(next++).advance();
            } while (next < glyphs.size() && first.runsInto(glyphs.get(next)));
            content.setColorFill(style.ink().color());
            content.setFontAndSize(style.face().font(), (float) style.size());
            content.setTextMatrix(
                    (float) (cos * style.stretch()),
                    (float) (sin * style.stretch()),
                    (float) -sin,
                    (float) cos,
                    (float) (x + along * cos - first.rise() * sin),
                    up(y - along * sin - first.rise() * cos));
            content.showText(run.toString());
        }
        content.endText();
    }

    void box(double left, double top, double width, double height, Ink ink) {
        content.setColorFill(ink.color());
        content.rectangle((float) left, up(top + height), (float) width, (float) height);
        content.fill();
    }

    void rule(double left, double right, double y, double weight, Ink ink) {
        content.setColorStroke(ink.color());
        content.setLineWidth((float) weight);
        content.moveTo((float) left, up(y));
        content.lineTo((float) right, up(y));
        content.stroke();
    }

    /** Java 2D shapes, kept as vectors. */
    void shapes(Consumer<Graphics2D> drawing) {
        Graphics2D graphics = content.createGraphicsShapes(pageWidth, pageHeight);
        drawing.accept(graphics);
        graphics.dispose();
    }

    /** A transparent layer on this page, which can still be drawn on after the page is finished. */
    Canvas overlay() {
        PdfTemplate layer = content.createTemplate(pageWidth, pageHeight);
        content.addTemplate(layer, 0, 0);
        return new Canvas(layer, pageWidth, pageHeight);
    }

    void link(String anchor, double left, double top, double width, double height) {
        content.localGoto(anchor, (float) left, up(top + height), (float) (left + width), up(top));
    }

    void anchor(String name, double top) {
        content.localDestination(name, destination(top));
    }

    PdfDestination destination(double top) {
        return new PdfDestination(PdfDestination.XYZ, -1, up(top), 0);
    }

    private float up(double y) {
        return (float) (pageHeight - y);
    }
}
