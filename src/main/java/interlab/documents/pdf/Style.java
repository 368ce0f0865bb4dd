package interlab.documents.pdf;

import interlab.documents.Text;
import java.util.List;

/**
 * How text is set, and the type scale: a serif for reading, a sans serif for finding one's way and for figures.
 *
 * @param leading the distance from one baseline to the next
 * @param stretch the factor on the width of each glyph
 */
record Style(Typeface face, double size, double leading, Ink ink, double stretch) {
    static final Style COVER_TITLE = new Style(Typeface.SERIF, 24, 32, Ink.TEXT);
    static final Style TITLE = new Style(Typeface.BOLD, 17, 22, Ink.ACCENT);
    static final Style SECTION = new Style(Typeface.BOLD, 14, 18, Ink.ACCENT);
    static final Style SUBSECTION = new Style(Typeface.BOLD, 11, 15, Ink.ACCENT);
    static final Style TOPIC = new Style(Typeface.BOLD, 9.5, 13.5, Ink.TEXT);
    static final Style BODY = new Style(Typeface.SERIF, 10, 14.5, Ink.TEXT);
    static final Style CAPTION = new Style(Typeface.SANS, 9, 12.5, Ink.TEXT);
    static final Style ASIDE = new Style(Typeface.SANS, 8.5, 12.5, Ink.MUTED);
    static final Style CELL = new Style(Typeface.SANS, 8.5, 11.5, Ink.TEXT);
    static final Style SMALL = new Style(Typeface.SANS, 7.5, 10.5, Ink.MUTED);
    static final Style AXIS = new Style(Typeface.SANS, 7.5, 9.5, Ink.TEXT);

    Style(Typeface face, double size, double leading, Ink ink) {
        this(face, size, leading, ink, 1);
    }

    Style in(Ink other) {
        return new Style(face, size, leading, other, stretch);
    }

    Style bold() {
        return new Style(Typeface.BOLD, size, leading, ink, stretch);
    }

    /** Bold, narrowed so that its digits stand under the regular ones. */
    Style boldFigures() {
        return new Style(Typeface.BOLD, size, leading, ink, face.advance('0') / Typeface.BOLD.advance('0'));
    }

    Style sized(double points) {
        return new Style(face, points, leading * points / size, ink, stretch);
    }

    Style leaded(double points) {
        return new Style(face, size, points, ink, stretch);
    }

    /** From the top of a line to its baseline, with the capitals centered in the leading. */
    double baseline() {
        return leading / 2 + size * 0.35;
    }

    Line line(String text) {
        return line(Text.plain(text));
    }

    /** The text on one line, however long. */
    Line line(Text text) {
        return new Line(Glyphs.of(text, this).stream()
                .map(glyph -> glyph.endsLine() ? Glyphs.single(' ', this, 0) : glyph)
                .toList());
    }

    List<Line> wrap(String text, double width) {
        return wrap(Text.plain(text), width);
    }

    List<Line> wrap(Text text, double width) {
        return LineBreaker.wrap(Glyphs.of(text, this), width);
    }
}
