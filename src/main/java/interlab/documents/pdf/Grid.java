package interlab.documents.pdf;

import interlab.documents.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The columns of a table that stand side by side on the page: all of them, or one part of a wide table. */
record Grid(List<Slot> slots, Style style, double width) {
    private static final double GAP = 12;
    /** Figures end at the right of their column and words start at the left, so these two need more between them. */
    private static final double WIDE_GAP = 20;
    /** Leaves room for the sign that hangs to the right of the last column. */
    private static final double EDGE = 6;

    private static final double SMALLER = 0.88;
    /** A narrow table is not stretched across the page, where the eye would lose the row. */
    private static final double MOST_EXTRA = 56;

    /** Where the text of a column goes. */
    record Slot(int column, boolean numeric, double left, double width) {}

    /** One grid if the table fits, if need be in smaller type. Otherwise parts that repeat the first column. */
    static List<Grid> of(Table table) {
        List<ColumnNeed> needs = ColumnNeed.of(table, Style.CELL);
        if (fits(needs)) {
            return List.of(layOut(needs, Style.CELL));
        }
        List<ColumnNeed> smaller =
                needs.stream().map(need -> need.scaled(SMALLER)).toList();
        if (fits(smaller)) {
            return List.of(layOut(smaller, Style.CELL.sized(Style.CELL.size() * SMALLER)));
        }
        int parts = split(needs, needs.size()).size();
        int even = (int) Math.ceil((needs.size() - 1.0) / parts);
        List<List<ColumnNeed>> balanced = split(needs, even);
        return (balanced.size() == parts ? balanced : split(needs, needs.size()))
                .stream().map(part -> layOut(part, Style.CELL)).toList();
    }

    private static List<List<ColumnNeed>> split(List<ColumnNeed> needs, int mostColumns) {
        List<List<ColumnNeed>> parts = new ArrayList<>();
        List<ColumnNeed> part = new ArrayList<>(List.of(needs.get(0)));
        for (ColumnNeed need : needs.subList(1, needs.size())) {
            part.add(need);
            if (part.size() > 2 && (!fits(part) || part.size() > mostColumns + 1)) {
                parts.add(part.subList(0, part.size() - 1));
                part = new ArrayList<>(List.of(needs.get(0), need));
            }
        }
        parts.add(part);
        return parts;
    }

    private static boolean fits(List<ColumnNeed> needs) {
        return needs.stream().mapToDouble(ColumnNeed::least).sum() <= room(needs);
    }

    private static double room(List<ColumnNeed> needs) {
        return Pages.WIDTH
                - 2 * EDGE
                - IntStream.range(0, needs.size() - 1)
                        .mapToDouble(i -> gapAfter(needs, i))
                        .sum();
    }

    private static double gapAfter(List<ColumnNeed> needs, int i) {
        return needs.get(i).numeric()
                        && i + 1 < needs.size()
                        && !needs.get(i + 1).numeric()
                ? WIDE_GAP
                : GAP;
    }

    private static Grid layOut(List<ColumnNeed> needs, Style style) {
        double room = room(needs);
        double[] widths = needs.stream().mapToDouble(ColumnNeed::least).toArray();
        double squeeze = Math.min(1, room / Math.max(1, sum(widths)));
        Arrays.setAll(widths, i -> widths[i] * squeeze);
        grow(widths, room, i -> needs.get(i).entries());
        grow(widths, room, i -> needs.get(i).numeric() ? 0 : needs.get(i).header());
        // Columns of figures read best evenly spaced, so a long header wraps before it widens its own column.
        double widestFigures = IntStream.range(0, widths.length)
                .filter(i -> needs.get(i).numeric())
                .mapToDouble(i -> Math.max(widths[i], needs.get(i).header()))
                .max()
                .orElse(0);
        grow(widths, room, i -> needs.get(i).numeric() ? widestFigures : 0);
        double spare = room - sum(widths);
        boolean narrow = spare - MOST_EXTRA * widths.length > Pages.WIDTH / 4;
        double extra = narrow ? MOST_EXTRA : spare / widths.length;

        List<Slot> slots = new ArrayList<>();
        double left = Pages.LEFT + EDGE;
        for (int i = 0; i < widths.length; i++) {
            slots.add(new Slot(needs.get(i).index(), needs.get(i).numeric(), left, widths[i] + extra));
            left += widths[i] + extra + gapAfter(needs, i);
        }
        return new Grid(slots, style, slots.isEmpty() ? Pages.WIDTH : left - GAP + EDGE - Pages.LEFT);
    }

    /** Raises the columns like a water level, so short ones get their wish and long ones share the rest. */
    private static void grow(double[] widths, double room, IntToDoubleFunction wish) {
        double low = 0;
        double high = room;
        while (high - low > 0.001) {
            double level = (low + high) / 2;
            if (sum(raised(widths, level, wish)) <= room) {
                low = level;
            } else {
                high = level;
            }
        }
        System.arraycopy(raised(widths, low, wish), 0, widths, 0, widths.length);
    }

    private static double[] raised(double[] widths, double level, IntToDoubleFunction wish) {
        return IntStream.range(0, widths.length)
                .mapToDouble(i -> Math.max(widths[i], Math.min(level, wish.applyAsDouble(i))))
                .toArray();
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
