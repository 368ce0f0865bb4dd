package interlab.documents.pdf;

import interlab.documents.Label;
import interlab.documents.LabelStock;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Sheets of stickers for test units. */
public final class LabelSheets {
    private static final int MOST_LINES = 3;
    private static final double SMALLEST_TYPE = 5.5;
    private static final double SIDE_MARGIN = 9;

    private LabelSheets() {}

    public static byte[] render(List<Label> labels, LabelStock stock) {
        LabelGrid grid = LabelGrid.of(stock);
        PdfFile file = new PdfFile("Labels", grid.paperWidth(), grid.paperHeight());
        file.printAtActualSize();
        for (int i = 0; i < labels.size(); i++) {
            if (i % grid.perSheet() == 0) {
                file.startPage();
            }
            paint(file.canvas(), labels.get(i), grid.place(i % grid.perSheet()));
        }
        return file.finish();
    }

    /** The design is for a label one inch high, and grows with a higher one. */
    private static void paint(Canvas canvas, Label label, Rectangle2D place) {
        double unit = place.getHeight() / 72;
        double width = place.getWidth() - 2 * SIDE_MARGIN;
        List<String> lines = lines(label);
        Line code = fitted(label.code(), new Style(Typeface.BOLD, 15 * unit, 0, Ink.BLACK), width);
        canvas.centered(code, place.getCenterX(), place.getY() + 17.5 * unit);

        double barsTop = place.getY() + 21.5 * unit;
        double barsHeight = (19 + 4 * (MOST_LINES - lines.size())) * unit;
        Barcode.paint(
                canvas,
                label.code(),
                new Rectangle2D.Double(place.getX() + 3, barsTop, place.getWidth() - 6, barsHeight));

        Style style = new Style(Typeface.SANS, Math.min(9, 7 * unit), 0, Ink.BLACK);
        double baseline = barsTop + barsHeight;
        for (String line : lines) {
            baseline += 8.2 * unit;
            canvas.centered(fitted(line, style, width), place.getCenterX(), baseline);
        }
    }

    /** Lines that have no room of their own join the last one, where an ellipsis shows if any is cut. */
    private static List<String> lines(Label label) {
        List<String> lines =
                label.lines().stream().filter(line -> !line.isBlank()).toList();
        if (lines.size() <= MOST_LINES) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, MOST_LINES - 1));
        kept.add(String.join(" · ", lines.subList(MOST_LINES - 1, lines.size())));
        return kept;
    }

    private static Line fitted(String text, Style style, double width) {
        double factor = Math.min(1, (width - 0.1) / style.line(text).width());
        return style.sized(Math.max(SMALLEST_TYPE, style.size() * factor))
                .line(text)
                .cut(width);
    }
}
