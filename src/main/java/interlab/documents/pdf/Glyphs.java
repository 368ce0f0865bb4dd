package interlab.documents.pdf;

import interlab.documents.Printable;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text into glyphs: finds a face for each character, lowers subscripts and places accents. */
final class Glyphs {
    private static final Pattern DIGEST = Pattern.compile("\\b[0-9a-fA-F]{64}\\b");
    private static final double DIGEST_SIZE = 8;
    private static final double SCRIPT_SCALE = 0.75;
    /** Thousandths of the type size between a letter and its accent. */
    private static final int ACCENT_GAP = 100;

    private Glyphs() {}

    static List<Glyph> of(Text text, Style style) {
        List<Glyph> glyphs = new ArrayList<>();
        for (Text.Span span : text.spans()) {
            String printable = Printable.of(span.text());
            if (span.subscript()) {
                add(printable, style.sized(style.size() * SCRIPT_SCALE), -0.2 * style.size(), glyphs);
            } else {
                addWithDigests(printable, style, glyphs);
            }
        }
        return glyphs;
    }

    static List<Glyph> superscript(String sign, Style style) {
        List<Glyph> glyphs = new ArrayList<>();
        // An asterisk is small and raised by design.
        boolean raised = sign.equals("*");
        add(sign, raised ? style : style.sized(style.size() * SCRIPT_SCALE), raised ? 0 : 0.3 * style.size(), glyphs);
        return glyphs;
    }

    static Glyph single(int codePoint, Style style, double rise) {
        if (codePoint == '\n') {
            return new Glyph(codePoint, style, 0, 0, 0);
        }
        Typeface face = style.face().having(codePoint).orElse(null);
        if (face == null) {
            return single(Printable.MISSING, style, rise);
        }
        Style found = face == style.face() ? style : new Style(face, style.size(), style.leading(), style.ink());
        return new Glyph(codePoint, found, face.advance(codePoint) * found.size() * found.stretch(), 0, rise);
    }

    /** A SHA-256 digest is set small and evenly spaced, to stay on one line and be compared by eye. */
    private static void addWithDigests(String text, Style style, List<Glyph> glyphs) {
        int from = 0;
        Matcher digest = DIGEST.matcher(text);
        while (digest.find()) {
            add(text.substring(from, digest.start()), style, 0, glyphs);
            double size = Math.min(DIGEST_SIZE, style.size() * 0.9);
            add(digest.group(), new Style(Typeface.MONO, size, style.leading(), style.ink()), 0, glyphs);
            from = digest.end();
        }
        add(text.substring(from), style, 0, glyphs);
    }

    private static void add(String text, Style style, double rise, List<Glyph> glyphs) {
        text.codePoints().forEach(codePoint -> {
            Glyph glyph = single(codePoint, style, rise);
            boolean accent = Character.getType(glyph.codePoint()) == Character.NON_SPACING_MARK;
            glyphs.add(accent && !glyphs.isEmpty() ? placedOn(glyphs.get(glyphs.size() - 1), glyph) : glyph);
        });
    }

    /** OpenPDF ignores the font's anchors, so an accent is centered by its outline and lifted clear of the letter. */
    private static Glyph placedOn(Glyph base, Glyph accent) {
        int[] below = base.style().face().font().getCharBBox(base.codePoint());
        int[] above = accent.style().face().font().getCharBBox(accent.codePoint());
        if (below == null || above == null) {
            return accent;
        }
        double shift = base.shift() - base.advance() + center(below, base) - center(above, accent);
        int lift = above[1] > 0 ? Math.max(0, below[3] + ACCENT_GAP - above[1]) : 0;
        double rise = base.rise() + lift * accent.style().size() / 1000;
        return new Glyph(accent.codePoint(), accent.style(), 0, shift, rise);
    }

    private static double center(int[] box, Glyph glyph) {
        return (box[0] + box[2]) / 2000.0 * glyph.style().size() * glyph.style().stretch();
    }
}
