package interlab.documents.pdf;

import interlab.documents.Text;
import java.util.List;

/** A band across the page that is never split: a line of text, a row of a table, a panel of a chart. */
record Strip(double height, Painter painter) {
    interface Painter {
        void paint(Canvas canvas, double top);
    }

    static Strip text(Line line, Style style, double left) {
        return new Strip(style.leading(), (canvas, top) -> canvas.text(line, left, top + style.baseline()));
    }

    /** One strip for each line of the text, wrapped at the right margin. */
    static List<Strip> lines(Text text, Style style, double left) {
        return style.wrap(text, Pages.RIGHT - left).stream()
                .map(line -> text(line, style, left))
                .toList();
    }

    static Strip rule(double width, double weight, Ink ink) {
        return new Strip(
                weight, (canvas, top) -> canvas.rule(Pages.LEFT, Pages.LEFT + width, top + weight / 2, weight, ink));
    }

    static Strip blank(double height) {
        return new Strip(height, (canvas, top) -> {});
    }

    /** This strip, painted over something else. */
    Strip over(Painter background) {
        return new Strip(height, (canvas, top) -> {
            background.paint(canvas, top);
            painter.paint(canvas, top);
        });
    }

    static double heightOf(List<Strip> strips) {
        return strips.stream().mapToDouble(Strip::height).sum();
    }
}
