package interlab.documents.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Glyphs side by side on one baseline. */
record Line(List<Glyph> glyphs) {
    double width() {
        double width = 0;
        for (Glyph glyph : glyphs) {
            width += glyph.advance();
        }
        return width;
    }

    boolean isEmpty() {
        return glyphs.isEmpty();
    }

    Line then(Line more) {
        return new Line(Stream.concat(glyphs.stream(), more.glyphs.stream()).toList());
    }

    /** This line, or as much of it as fits with an ellipsis. */
    Line cut(double width) {
        if (isEmpty() || width() <= width) {
            return this;
        }
        Glyph ellipsis = Glyphs.single('…', glyphs.get(0).style(), 0);
        double used = ellipsis.advance();
        List<Glyph> kept = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            used += glyph.advance();
            if (used > width) {
                break;
            }
            kept.add(glyph);
        }
        kept.add(ellipsis);
        return new Line(kept);
    }

    static double widest(List<Line> lines) {
        return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }
}
