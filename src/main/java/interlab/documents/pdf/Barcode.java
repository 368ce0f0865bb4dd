package interlab.documents.pdf;

import com.google.zxing.oned.Code128Writer;
import java.awt.geom.Rectangle2D;

/** A Code 128 symbol, drawn as rectangles. */
final class Barcode {
    private static final int QUIET_MODULES = 10;
    /** Bars are whole dots of a 600 dpi printer, so that none comes out thicker than its neighbors. */
    private static final double DOT = 72.0 / 600;

    private static final double THINNEST_MODULE = 4 * DOT;
    private static final double WIDEST_MODULE = 10 * DOT;

    private Barcode() {}

    /**
     * Centers the symbol and its quiet zones in the area. A code that is not printable ASCII, or too long to scan at
     * this width, gets none: a symbol that read as another code would be worse.
     */
    static void paint(Canvas canvas, String code, Rectangle2D area) {
        if (!code.matches("[ -~]{1,80}")) {
            return;
        }
        boolean[] modules = new Code128Writer().encode(code);
        double fitting = Math.floor(area.getWidth() / (modules.length + 2 * QUIET_MODULES) / DOT) * DOT;
        if (fitting < THINNEST_MODULE) {
            return;
        }
        double module = Math.min(fitting, WIDEST_MODULE);
        double left = area.getCenterX() - modules.length * module / 2;
        int start = 0;
        for (int end = 1; end <= modules.length; end++) {
            if (end == modules.length || modules[end] != modules[start]) {
                if (modules[start]) {
                    canvas.box(left + start * module, area.getY(), (end - start) * module, area.getHeight(), Ink.BLACK);
                }
                start = end;
            }
        }
    }
}
