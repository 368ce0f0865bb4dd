package interlab.documents.pdf;

/**
 * A character in a face that has it.
 *
 * @param shift moves it to the right of the pen, without moving the pen
 * @param rise lifts it off the baseline
 */
record Glyph(int codePoint, Style style, double advance, double shift, double rise) {
    boolean isSpace() {
        return codePoint == ' ';
    }

    boolean endsLine() {
        return codePoint == '\n';
    }

    /** Whether both can be shown by one text operator. */
    boolean runsInto(Glyph next) {
        return style.equals(next.style) && rise == next.rise && shift == 0 && next.shift == 0;
    }
}
