package interlab.sheets.grid;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cells of one sheet. An object per cell would not fit a million results into a small heap, so each cell is one
 * long: row, column, whether it is numeric, and the index of its text. Sorting those puts cells in reading order.
 */
public final class Grid {
    private static final int NUMERIC = 1 << 23;
    private static final int COLUMN_SHIFT = 24;
    private static final int ROW_SHIFT = 40;
    private static final int WIDE = 6;

    private final String name;
    private final String separator;
    private final long[] cells;
    private final String[] texts;
    private final int[] rowStarts;
    private final Map<Integer, Integer> numbersBelow;

    private Grid(Builder builder, Map<Integer, Integer> numbersBelow) {
        this.numbersBelow = numbersBelow;
        name = builder.name;
        separator = builder.separator;
        texts = builder.texts;
        cells = Arrays.copyOf(builder.cells, builder.size);
        Arrays.sort(cells);
        rowStarts = IntStream.rangeClosed(0, cells.length)
                .filter(i -> i == 0 || i == cells.length || rowOf(i) != rowOf(i - 1))
                .toArray();
    }

    /** Empty for a text file. */
    public String name() {
        return name;
    }

    /** What parts the columns of a text file; empty for a workbook. */
    public String separator() {
        return separator;
    }

    /** The rows that hold something, from the top. */
    public List<Row> rows() {
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return new Row(Grid.this, rowStarts[index], rowStarts[index + 1]);
            }

            @Override
            public int size() {
                return rowStarts.length - 1;
            }
        };
    }

    /** The rows that hold something among those numbered first to last. */
    public List<Row> rows(int first, int last) {
        int from = rowsAbove(first);
        return rows().subList(from, Math.max(from, rowsAbove(last + 1L)));
    }

    /** How many numbers a column holds below these rows, if they are only the top of their sheet. */
    public int numbersBelow(int column) {
        return numbersBelow.getOrDefault(column, 0);
    }

    private int rowsAbove(long number) {
        long bounded = Math.max(0, Math.min(number, Budget.LAST_ROW + 1L));
        int found = Arrays.binarySearch(cells, bounded << ROW_SHIFT);
        return Arrays.binarySearch(rowStarts, found < 0 ? -found - 1 : found);
    }

    int rowOf(int index) {
        return (int) (cells[index] >> ROW_SHIFT);
    }

    int columnOf(int index) {
        return (int) (cells[index] >> COLUMN_SHIFT) & 0xFFFF;
    }

    String text(int index) {
        return texts[(int) cells[index] & (NUMERIC - 1)];
    }

    Cell cell(int index) {
        return new Cell(name, rowOf(index), columnOf(index), text(index), (cells[index] & NUMERIC) != 0);
    }

    static final class Builder {
        private final String name;
        private final String separator;
        private final Budget budget;
        private long[] cells = new long[64];
        private String[] texts = new String[64];
        private int size;

        Builder(String name, String separator, Budget budget) {
            this.name = name;
            this.separator = separator;
            this.budget = budget;
        }

        void add(int row, int column, CellText content) {
            if (content.text().isEmpty()) {
                return;
            }
            budget.spendCell(row, column);
            if (size == cells.length) {
                // Too many results down a sheet are refused by counting rows. Across, only its layout can tell.
                if (size > Budget.MAX_RESULTS && size / row > WIDE) {
                    budget.show(List.of(build()));
                }
                cells = Arrays.copyOf(cells, size + size / 2);
                texts = Arrays.copyOf(texts, cells.length);
            }
            texts[size] = budget.keep(content.text());
            cells[size] =
                    (long) row << ROW_SHIFT | (long) column << COLUMN_SHIFT | (content.numeric() ? NUMERIC : 0) | size;
            size++;
        }

        Grid build() {
            return build(Map.of());
        }

        Grid build(Map<Integer, Integer> numbersBelow) {
            return new Grid(this, numbersBelow);
        }
    }
}
