package interlab.sheets.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** Counts the filled rows and cells of sheets by their tags alone, and refuses a workbook with too many. */
final class XlsxTally {
    private static final int ROW = tag("<row");
    private static final int CELL = tag("<c ");
    private static final int BARE_CELL = tag("<c>");
    private static final int REFERENCE = tag(" r=");
    private static final int TYPE = tag(" t=");
    private static final int STORED = tag("</v>");
    private static final int INLINE = tag("<is>");
    private static final int LAST_THREE = 0xFFFFFF;

    /** Enough of a sheet to recognize its layout. */
    private static final int TOP_ROWS = 30;

    private static final int TOP_CELLS = 1_000;

    /** The first {@code rows} row elements of a sheet, and how many numbers each column holds below them. */
    record Top(int rows, Map<Integer, Integer> numbersBelow) {}

    private final byte[] buffer = new byte[1 << 16];
    private final int[] numbers = new int[Budget.LAST_COLUMN + 1];
    private int rows;
    private int cells;

    private int column;
    private boolean numeric;
    private boolean inReference;

    int cells() {
        return cells;
    }

    Top count(InputStream sheet) throws IOException {
        int lastFour = 0;
        int inRow = 0;
        int topRows = 0;
        int topEnds = cells + TOP_CELLS;
        boolean inTag = false;
        boolean belowTop = false;
        // Each sheet has a header of its own.
        rows--;
        for (int length = sheet.read(buffer); length >= 0; length = sheet.read(buffer)) {
            for (int i = 0; i < length; i++) {
                int next = buffer[i] & 0xFF;
                int before = lastFour >>> 8;
                lastFour = lastFour << 8 | next;
                if (inTag) {
                    inTag = next != '>';
                    attribute(before, next);
                } else if ((lastFour & LAST_THREE) == CELL || (lastFour & LAST_THREE) == BARE_CELL) {
                    inTag = next != '>';
                    numeric = true;
                    column++;
                } else if (lastFour == ROW) {
                    inRow = 0;
                    column = 0;
                    belowTop |= topRows >= TOP_ROWS && cells >= topEnds;
                    topRows += belowTop ? 0 : 1;
                } else if (lastFour == STORED || lastFour == INLINE) {
                    cells++;
                    rows += ++inRow == 2 ? 1 : 0;
                    if (belowTop && numeric && column > 0 && column <= numbers.length) {
                        numbers[column - 1]++;
                    }
                }
            }
            if (rows > Budget.MAX_RESULTS) {
                throw UnreadableFileException.tooManyResults();
            } else if (cells > Budget.MAX_CELLS) {
                throw UnreadableFileException.tooManyCells();
            }
        }
        return new Top(topRows, takeNumbers());
    }

    /** {@code name} is the three characters that stand before the opening quote, if {@code next} follows one. */
    private void attribute(int name, int next) {
        if (name == REFERENCE) {
            inReference = true;
            column = 0;
        } else if (name == TYPE) {
            numeric = next == 'n';
        }
        inReference &= next >= 'A' && next <= 'Z';
        if (inReference) {
            column = column * 26 + next - 'A' + 1;
        }
    }

    private Map<Integer, Integer> takeNumbers() {
        Map<Integer, Integer> filled = new HashMap<>();
        for (int index = 0; index < numbers.length; index++) {
            if (numbers[index] > 0) {
                filled.put(index, numbers[index]);
                numbers[index] = 0;
            }
        }
        return filled;
    }

    private static int tag(String characters) {
        return characters.chars().reduce(0, (packed, c) -> packed << 8 | c);
    }
}
