package interlab.sheets.grid;

import java.util.List;
import java.util.function.Consumer;

/** What reading one file may cost. The bounds leave room for a million results in a heap of 512 MB. */
public final class Budget {
    public static final int MAX_BYTES = 20 * 1024 * 1024;
    public static final int MAX_UNPACKED_BYTES = 300 * 1024 * 1024;
    public static final int MAX_RESULTS = 1_000_000;

    static final int MAX_CELLS = 8_000_000;
    static final int MAX_SHEETS = 2_000;
    static final int LAST_ROW = 4_000_000;
    static final int LAST_COLUMN = 16_383;
    private static final long MAX_TEXT_BYTES = 160L * 1024 * 1024;
    private static final int STRING_OVERHEAD = 44;

    private final String[] recent = new String[1 << 14];
    private final Consumer<List<Grid>> early;
    private int cells;
    private long textBytes;

    Budget(Consumer<List<Grid>> early) {
        this.early = early;
    }

    void show(List<Grid> parts) {
        early.accept(parts);
    }

    void spendCell(int row, int column) {
        if (row < 1 || column < 0) {
            throw UnreadableFileException.damaged();
        }
        if (++cells > MAX_CELLS || row > LAST_ROW || column > LAST_COLUMN) {
            throw UnreadableFileException.tooManyCells();
        }
    }

    /** Names repeat from row to row, so one copy serves them all. */
    String keep(String text) {
        int slot = text.hashCode() & (recent.length - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
            textBytes += STRING_OVERHEAD + 2L * text.length();
            if (textBytes > MAX_TEXT_BYTES) {
                throw UnreadableFileException.tooManyCells();
            }
        }
        return recent[slot];
    }
}
