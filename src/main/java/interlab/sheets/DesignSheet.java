package interlab.sheets;

import static interlab.sheets.DesignColumn.BACKGROUND;
import static interlab.sheets.DesignColumn.MATERIAL;
import static interlab.sheets.DesignColumn.MATRIX;
import static interlab.sheets.DesignColumn.PAIR;
import static interlab.sheets.DesignColumn.PROPERTY;
import static interlab.sheets.DesignColumn.TRUE_VALUE;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Grids;
import interlab.sheets.grid.Row;
import interlab.sheets.grid.UnreadableFileException;
import interlab.sheets.notation.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a design of Youden pairs: material, pair and true_value, and optionally property, matrix and background. */
public final class DesignSheet {
    private static final String HEADINGS =
            "Head the columns material, pair and true_value, and optionally property, matrix and background.";

    private final Problems problems = new Problems();
    private final List<DesignRow> rows = new ArrayList<>();
    private final Map<DesignColumn, Map<String, String>> spellings = new HashMap<>();
    private final Map<List<String>, DesignRow> samples = new HashMap<>();
    private final Map<String, String> matrices = new HashMap<>();
    private final Map<List<String>, Integer> pairSizes = new HashMap<>();
    private final Map<List<String>, BigDecimal> backgrounds = new HashMap<>();

    private DesignSheet() {}

    public static Reading<DesignRow> read(byte[] bytes, DecimalMark mark) {
        return new DesignSheet().reading(bytes, mark);
    }

    private Reading<DesignRow> reading(byte[] bytes, DecimalMark mark) {
        try {
            for (Grid grid : Grids.read(bytes, part -> {})) {
                DesignTable.find(grid).ifPresent(table -> read(table, mark));
            }
        } catch (UnreadableFileException e) {
            problems.add(SheetProblem.ofFile(String.valueOf(e.getMessage()).replace("results", "samples")));
        }
        if (rows.isEmpty() && !problems.any()) {
            problems.add(SheetProblem.ofFile("No table of samples was found. " + HEADINGS));
        }
        return problems.reading(rows, Map.of());
    }

    private void read(DesignTable table, DecimalMark mark) {
        if (!table.has(PAIR)) {
            problems.add(new SheetProblem(table.grid().name(), 0, "", "", "No column gives the pairs. " + HEADINGS));
            return;
        }
        List<Row> lines = table.rows(problems);
        Stream<Cell> numbers =
                lines.stream().flatMap(row -> Stream.of(table.cell(row, TRUE_VALUE), table.cell(row, BACKGROUND)));
        DesignCells cells = new DesignCells(table.grid(), numbers, mark, problems);
        for (Row line : lines) {
            DesignRow row = new DesignRow(
                    name(table, line, MATERIAL),
                    name(table, line, PAIR),
                    name(table, line, MATRIX),
                    name(table, line, PROPERTY),
                    cells.number(table.cell(line, TRUE_VALUE)),
                    cells.number(table.cell(line, BACKGROUND)));
            if (row.material().isEmpty()) {
                problems.problem(table.cell(line, MATERIAL), "The material is missing. Name it in every row.");
            } else {
                keep(row, table, line);
            }
        }
    }

    /** As first spelled, so that "Reagent water" and "reagent water" are one matrix. */
    private String name(DesignTable table, Row line, DesignColumn column) {
        Cell cell = table.cell(line, column);
        String name = Names.plain(cell.text()).replaceFirst("^(\\d+)\\.0$", "$1");
        if (name.length() > Limits.MAX_NAME_LENGTH) {
            problems.problem(cell, "A name may have up to " + Limits.MAX_NAME_LENGTH + " characters. Shorten it.");
        }
        return spellings
                .computeIfAbsent(column, key -> new TreeMap<>(key == PROPERTY ? Names.PROPERTY_ORDER : Names.ORDER))
                .computeIfAbsent(Names.bare(name), bare -> name);
    }

    private void keep(DesignRow row, DesignTable table, Row line) {
        BigDecimal background = row.background();
        if (background != null
                && !same(
                        background,
                        backgrounds.computeIfAbsent(List.of(row.property(), row.matrix()), key -> background))) {
            problems.problem(
                    table.cell(line, BACKGROUND),
                    "An earlier row gives this matrix another background. Give each matrix one for each property.");
        }
        DesignRow first = samples.putIfAbsent(List.of(row.property(), row.material()), row);
        if (!matrices.computeIfAbsent(row.material(), key -> row.matrix()).equals(row.matrix())) {
            problems.problem(
                    table.cell(line, MATRIX),
                    "An earlier row puts material " + row.material()
                            + " in another matrix. Give the materials of each matrix names of their own.");
        } else if (first != null) {
            if (!first.pair().equals(row.pair()) || !same(first.trueValue(), row.trueValue())) {
                problems.problem(
                        table.cell(line, MATERIAL),
                        "An earlier row gives this material another pair or true value. Keep one of the two.");
            }
        } else if (!row.pair().isEmpty()
                && pairSizes.merge(List.of(row.property(), row.matrix(), row.pair()), 1, Integer::sum) > 2) {
            problems.problem(
                    table.cell(line, PAIR),
                    "This pair already has two materials. Put material " + row.material()
                            + " in another pair, or name its matrix.");
        } else {
            rows.add(row);
        }
    }

    private static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return (one == null || other == null) ? (one == null && other == null) : one.compareTo(other) == 0;
    }
}
