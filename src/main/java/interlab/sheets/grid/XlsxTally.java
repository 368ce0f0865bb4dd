package interlab.sheets.grid;

import java.io.IOException;
import java.io.InputStream;

/** Counts the filled rows and cells of sheets by their tags alone, and refuses a workbook with too many. */
final class XlsxTally {
    private static final int ROW = tag("<row");
    private static final int STORED = tag("</v>");
    private static final int INLINE = tag("<is>");

    private final byte[] buffer = new byte[1 << 16];
    private int rows;
    private int cells;

    void count(InputStream sheet) throws IOException {
        int lastFour = 0;
        int inRow = 0;
        // Each sheet has a header of its own.
        rows--;
        for (int length = sheet.read(buffer); length >= 0; length = sheet.read(buffer)) {
            for (int i = 0; i < length; i++) {
                lastFour = lastFour << 8 | (buffer[i] & 0xFF);
                if (lastFour == ROW) {
                    inRow = 0;
                } else if (lastFour == STORED || lastFour == INLINE) {
                    cells++;
                    rows += ++inRow == 2 ? 1 : 0;
                }
            }
            if (rows > Budget.MAX_RESULTS) {
                throw UnreadableFileException.tooManyResults();
            } else if (cells > Budget.MAX_CELLS) {
                throw UnreadableFileException.tooManyCells();
            }
        }
    }

    private static int tag(String fourCharacters) {
        return fourCharacters.chars().reduce(0, (packed, c) -> packed << 8 | c);
    }
}
