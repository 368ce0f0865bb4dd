package interlab.documents.pdf;

import java.awt.Color;

/** The palette: one accent and grays, so that nothing is lost on a black-and-white printer. */
enum Ink {
    TEXT(0x1a1f23),
    MUTED(0x555f66),
    ACCENT(0x17495f),
    BAR(0x8fa9b6),
    RULE(0xc9d0d4),
    GRID(0xe2e6e8),
    TINT(0xeef3f5),
    WATERMARK(0xf0f1f2),
    BLACK(0x000000),
    PAPER(0xffffff);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    Color color() {
        return new Color(rgb);
    }
}
