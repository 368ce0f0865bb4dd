package interlab.documents.pdf;

import java.util.ArrayList;
import java.util.List;

/** Fills lines word by word. Typed line breaks and indents stay, and a word wider than the line is broken. */
final class LineBreaker {
    /** Absorbs rounding, so that text fits a column that was measured from it. */
    private static final double TOLERANCE = 0.01;

    private LineBreaker() {}

    /** At least one line, which is empty when the text is. */
    static List<Line> wrap(List<Glyph> glyphs, double width) {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfLine(glyphs, start, width);
            int visible = end;
            while (visible > start && glyphs.get(visible - 1).isSpace()) {
                visible--;
            }
            lines.add(new Line(glyphs.subList(start, visible)));
            start = end < glyphs.size() && glyphs.get(end).endsLine() ? end + 1 : end;
        } while (start < glyphs.size());
        return lines;
    }

    /** The narrowest line that breaks no word. */
    static double longestWord(List<Glyph> glyphs) {
        double longest = 0;
        double word = 0;
        for (int i = 0; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i);
            if (glyph.endsLine() || canBreakBefore(glyphs, i)) {
                word = 0;
            }
            word += glyph.advance();
            longest = glyph.isSpace() ? longest : Math.max(longest, word);
        }
        return longest;
    }

    private static int endOfLine(List<Glyph> glyphs, int start, double width) {
        double used = 0;
        int lastBreak = start;
        for (int i = start; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i);
            if (glyph.endsLine()) {
                return i;
            }
            if (canBreakBefore(glyphs, i)) {
                lastBreak = i;
            }
            used += glyph.advance();
            if (used > width + TOLERANCE && i > start && !glyph.isSpace() && glyph.advance() > 0) {
                return lastBreak > start ? lastBreak : i;
            }
        }
        return glyphs.size();
    }

    /** A hyphen is a place to break only between letters: dates and negative figures stay whole, as does "95 %". */
    private static boolean canBreakBefore(List<Glyph> glyphs, int index) {
        if (index == 0) {
            return false;
        }
        int before = glyphs.get(index - 1).codePoint();
        int next = glyphs.get(index).codePoint();
        if (before == ' ') {
            return next != ' ' && next != '%';
        }
        return before == '-'
                && index > 2
                && Character.isLetter(next)
                && Character.isLetter(glyphs.get(index - 2).codePoint())
                && Character.isLetter(glyphs.get(index - 3).codePoint());
    }
}
