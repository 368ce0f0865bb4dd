package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** True values with the samples across and the analytes down, or the reverse. */
record TrueValueGrid(Grid grid, Row header, boolean samplesAcross, KnownNames across, KnownNames down) {
    /** Both ways round are tried, since B may be a sample and boron too. */
    static Optional<TrueValueGrid> find(Grid grid, KnownNames samples, KnownNames analytes) {
        return grid.rows().stream()
                .limit(DesignTable.TOP_ROWS)
                .flatMap(row -> Stream.of(
                        new TrueValueGrid(grid, row, true, samples, analytes),
                        new TrueValueGrid(grid, row, false, analytes, samples)))
                .filter(table -> table.recognizedAcross() > 0 && !table.body().isEmpty())
                .max(Comparator.comparingLong(TrueValueGrid::recognizedAcross)
                        .thenComparingLong(TrueValueGrid::recognizedDown));
    }

    List<TrueValueSheet.Place> places(Problems problems) {
        int names = nameColumn();
        List<Cell> headings = headings(names).toList();
        List<TrueValueSheet.Place> places = new ArrayList<>();
        for (Row row : body()) {
            if (!DesignCells.passOver(row, problems) && !DesignCells.overflows(grid, header, row, problems)) {
                Cell name = row.cell(names);
                for (Cell heading : headings) {
                    places.add(new TrueValueSheet.Place(
                            samplesAcross ? heading : name,
                            samplesAcross ? name : heading,
                            row.cell(heading.column())));
                }
                row.cells().stream()
                        .filter(cell -> cell.column() > names && !header.has(cell.column()))
                        .forEach(cell -> problems.problem(
                                cell, "This column has no heading. Name its sample or analyte, or remove it."));
            }
        }
        return places;
    }

    private List<Row> body() {
        return grid.rows(header.number() + 1, Integer.MAX_VALUE);
    }

    /** The column that says it holds the names, or else the leftmost. */
    private int nameColumn() {
        Optional<DesignColumn> wanted = Optional.of(samplesAcross ? DesignColumn.PROPERTY : DesignColumn.MATERIAL);
        return header.cells().stream()
                .filter(cell -> DesignColumn.of(cell).equals(wanted))
                .findFirst()
                .or(() -> body().stream()
                        .limit(DesignTable.TOP_ROWS)
                        .map(Row::first)
                        .min(Comparator.comparingInt(Cell::column)))
                .map(Cell::column)
                .orElse(0);
    }

    private Stream<Cell> headings(int names) {
        return header.cells().stream()
                .filter(cell -> cell.column() > names)
                .filter(cell -> across.has(cell) || DesignColumn.of(cell).isEmpty());
    }

    private long recognizedAcross() {
        return headings(nameColumn()).filter(across::has).count();
    }

    private long recognizedDown() {
        int names = nameColumn();
        return body().stream()
                .limit(DesignTable.TOP_ROWS)
                .filter(row -> down.has(row.cell(names)))
                .count();
    }
}
