package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Grids;
import interlab.sheets.grid.Row;
import interlab.sheets.grid.UnreadableFileException;
import interlab.sheets.notation.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the table of a comparison: material, x, se_x, y and se_y. */
public final class MeansSheet {
    private static final int MAX_MATERIALS = 500;
    private static final String HEADINGS = "Head the columns material, x, se_x, y and se_y.";
    private static final List<MeansColumn> NUMBERS =
            List.of(MeansColumn.X, MeansColumn.SE_X, MeansColumn.Y, MeansColumn.SE_Y);

    private final Problems problems = new Problems();
    private final List<MeansRow> rows = new ArrayList<>();
    private final Map<String, Integer> named = new TreeMap<>(Names.ORDER);
    private final Map<MeansColumn, Integer> columns = new EnumMap<>(MeansColumn.class);

    private MeansSheet() {}

    public static Reading<MeansRow> read(byte[] bytes, DecimalMark mark) {
        return new MeansSheet().reading(bytes, mark);
    }

    private Reading<MeansRow> reading(byte[] bytes, DecimalMark mark) {
        try {
            for (Grid grid : Grids.read(bytes, part -> {})) {
                header(grid).ifPresent(header -> read(grid, header, mark));
            }
        } catch (UnreadableFileException e) {
            problems.add(SheetProblem.ofFile(String.valueOf(e.getMessage()).replace("results", "means")));
        }
        if (rows.isEmpty() && !problems.any()) {
            problems.add(SheetProblem.ofFile(
                    columns.isEmpty()
                            ? "No table of means was found. " + HEADINGS
                            : "The table has headings and nothing under them. Add a row for each material."));
        }
        return problems.reading(rows, Map.of());
    }

    private static Optional<Row> header(Grid grid) {
        return grid.rows().stream()
                .limit(DesignTable.TOP_ROWS)
                .filter(MeansSheet::heads)
                .findFirst();
    }

    private static boolean heads(Row row) {
        return row.cells().stream()
                        .flatMap(cell -> MeansColumn.of(cell).stream())
                        .distinct()
                        .count()
                >= 3;
    }

    private void read(Grid grid, Row header, DecimalMark mark) {
        if (!columns.isEmpty()) {
            problems.problem(header.first(), "An earlier sheet has a table of means too. Keep one of the two.");
            return;
        }
        if (!findColumns(header)) {
            return;
        }
        List<Row> lines = new ArrayList<>();
        for (Row row : grid.rows(header.number() + 1, Integer.MAX_VALUE)) {
            if (lines.size() > MAX_MATERIALS) {
                break;
            }
            if (!DesignCells.passOver(row, problems)
                    && !heads(row)
                    && !DesignCells.overflows(grid, header, row, problems)) {
                lines.add(row);
            }
        }
        if (lines.size() > MAX_MATERIALS) {
            problems.add(SheetProblem.ofFile("A comparison takes up to " + MAX_MATERIALS
                    + " materials. Give one row to each material, with its means and not the single results."));
            return;
        }
        DesignCells cells = new DesignCells(
                grid, lines.stream().flatMap(row -> NUMBERS.stream().map(column -> cell(row, column))), mark, problems);
        lines.forEach(line -> keep(line, cells));
    }

    private boolean findColumns(Row header) {
        for (Cell cell : header.cells()) {
            MeansColumn.of(cell)
                    .map(column -> columns.putIfAbsent(column, cell.column()))
                    .ifPresent(first -> problems.problem(
                            cell, "Column " + Cell.letter(first) + " has the same heading. Keep one of the two."));
        }
        Arrays.stream(MeansColumn.values())
                .filter(column -> !columns.containsKey(column))
                .forEach(column -> problems.add(new SheetProblem(
                        header.first().sheet(),
                        header.number(),
                        "",
                        "",
                        "The column " + column.heading() + " is missing. " + HEADINGS)));
        return !problems.any();
    }

    private void keep(Row line, DesignCells cells) {
        Cell label = cell(line, MeansColumn.MATERIAL);
        String material = Names.plain(label.text()).replaceFirst("^(\\d+)\\.0$", "$1");
        if (material.matches("(?i)(mean|average|total|sum):?")) {
            problems.skipped(label);
            return;
        }
        Integer earlier = named.putIfAbsent(Names.bare(material), line.number());
        if (material.isEmpty()) {
            problems.problem(label, "The material is missing. Name it in every row.");
        } else if (material.length() > Limits.MAX_NAME_LENGTH) {
            problems.problem(label, "A name may have up to " + Limits.MAX_NAME_LENGTH + " characters. Shorten it.");
        } else if (earlier != null) {
            problems.problem(label, "Row " + earlier + " has this material too. Keep one of the two, or rename one.");
        }
        double[] figures = NUMBERS.stream()
                .mapToDouble(column -> number(cell(line, column), column, cells))
                .toArray();
        rows.add(new MeansRow(material, figures[0], figures[1], figures[2], figures[3]));
    }

    /** Zero after a problem, which keeps every row from being used. */
    private double number(Cell cell, MeansColumn column, DesignCells cells) {
        BigDecimal number = cells.required(
                cell, "A number is needed for " + column.heading() + ". Enter one, or remove the material’s row.");
        if (number != null && number.signum() <= 0 && (column == MeansColumn.SE_X || column == MeansColumn.SE_Y)) {
            problems.problem(
                    cell, "A standard error has to be above zero. If it was rounded to zero, give it more digits.");
        }
        return number == null ? 0 : number.doubleValue();
    }

    private Cell cell(Row row, MeansColumn column) {
        return row.cell(Objects.requireNonNull(columns.get(column)));
    }
}
