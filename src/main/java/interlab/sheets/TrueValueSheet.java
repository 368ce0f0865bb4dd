package interlab.sheets;

import static interlab.sheets.DesignColumn.MATERIAL;
import static interlab.sheets.DesignColumn.PROPERTY;
import static interlab.sheets.DesignColumn.TRUE_VALUE;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Grids;
import interlab.sheets.grid.Row;
import interlab.sheets.grid.UnreadableFileException;
import interlab.sheets.notation.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the true values of a study's samples from a file or from pasted cells, as a list or as a grid. */
public final class TrueValueSheet {
    /** A value with the cells that name its sample and its analyte. */
    record Place(Cell sample, Cell analyte, Cell value) {}

    private final KnownNames samples;
    private final KnownNames analytes;
    private final Problems problems = new Problems();
    private final List<DesignRow> rows = new ArrayList<>();
    private final Map<List<String>, BigDecimal> seen = new HashMap<>();

    private TrueValueSheet(List<String> materials, List<String> properties) {
        samples = KnownNames.samples(materials);
        analytes = KnownNames.analytes(properties);
    }

    /** One row for each value, with material and property spelled as in the lists. An empty cell gives no row. */
    public static Reading<DesignRow> read(
            byte[] bytes, DecimalMark mark, List<String> materials, List<String> properties) {
        return new TrueValueSheet(materials, properties).reading(bytes, mark);
    }

    private Reading<DesignRow> reading(byte[] bytes, DecimalMark mark) {
        try {
            for (Grid grid : Grids.read(bytes, part -> {})) {
                List<Place> places = places(grid);
                DesignCells cells = new DesignCells(grid, places.stream().map(Place::value), mark, problems);
                places.stream().filter(place -> !place.value().isEmpty()).forEach(place -> keep(place, cells));
            }
        } catch (UnreadableFileException e) {
            problems.add(SheetProblem.ofFile(String.valueOf(e.getMessage()).replace("results", "true values")));
        }
        if (rows.isEmpty() && !problems.any()) {
            problems.add(SheetProblem.ofFile("No true values were found. Head three columns sample, analyte and true"
                    + " value, or make a grid with the analytes down the side and the samples across the top."));
        }
        return problems.reading(rows, Map.of());
    }

    private List<Place> places(Grid grid) {
        return DesignTable.find(grid)
                .or(() -> withoutHeadings(grid))
                .map(this::listed)
                .or(() -> TrueValueGrid.find(grid, samples, analytes).map(table -> table.places(problems)))
                .orElseGet(() -> {
                    problems.skipped(new SheetProblem(
                            grid.name(), 0, "", "", "No true values were found on this sheet, so it was not read."));
                    return List.of();
                });
    }

    /** Cells are often copied without their headings: a sample, perhaps an analyte, and the value. */
    private Optional<DesignTable> withoutHeadings(Grid grid) {
        Row row = grid.rows().get(0);
        List<Cell> cells = row.cells();
        if (Numeral.of(row.last().text()).isEmpty() || samples.has(row.last()) || analytes.has(row.last())) {
            return Optional.empty();
        }
        int first = row.first().column();
        int last = row.last().column();
        Map<DesignColumn, Integer> columns = Map.of();
        if (cells.size() == 2 && samples.has(cells.get(0))) {
            columns = Map.of(MATERIAL, first, TRUE_VALUE, last);
        } else if (cells.size() == 3 && samples.has(cells.get(0)) && analytes.has(cells.get(1))) {
            columns = Map.of(MATERIAL, first, PROPERTY, cells.get(1).column(), TRUE_VALUE, last);
        } else if (cells.size() == 3 && analytes.has(cells.get(0)) && samples.has(cells.get(1))) {
            columns = Map.of(PROPERTY, first, MATERIAL, cells.get(1).column(), TRUE_VALUE, last);
        }
        return columns.isEmpty()
                        || grid.rows().stream().anyMatch(other -> other.last().column() > last)
                ? Optional.empty()
                : Optional.of(new DesignTable(grid, null, columns));
    }

    private List<Place> listed(DesignTable table) {
        Optional<String> implied =
                analytes.only().or(() -> analytes.find(table.grid().name()));
        if (!table.has(PROPERTY) && implied.isEmpty()) {
            problems.add(new SheetProblem(
                    table.grid().name(),
                    0,
                    "",
                    "",
                    "The study has several analytes, and no column names them. Add a column headed analyte."));
            return List.of();
        }
        return table.rows(problems).stream()
                .map(row -> {
                    Cell analyte = table.cell(row, PROPERTY);
                    return new Place(
                            table.cell(row, MATERIAL),
                            analyte.isEmpty() ? analyte.withText(implied.orElse("")) : analyte,
                            table.cell(row, TRUE_VALUE));
                })
                .toList();
    }

    private void keep(Place place, DesignCells cells) {
        Optional<String> sample = samples.require(place.sample(), problems);
        Optional<String> analyte = analytes.require(place.analyte(), problems);
        BigDecimal value = cells.number(place.value());
        if (sample.isEmpty() || analyte.isEmpty() || value == null) {
            return;
        }
        BigDecimal first = seen.putIfAbsent(List.of(sample.orElseThrow(), analyte.orElseThrow()), value);
        if (first == null) {
            rows.add(new DesignRow(sample.orElseThrow(), "", "", analyte.orElseThrow(), value, null));
        } else if (first.compareTo(value) != 0) {
            problems.problem(
                    place.value(),
                    "This sample and analyte already have the true value " + first.toPlainString()
                            + ". Keep one of the two.");
        }
    }
}
