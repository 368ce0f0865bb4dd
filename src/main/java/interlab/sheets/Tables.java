package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.layout.Layouts;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.layout.TableWalk;
import interlab.sheets.notation.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the tables of a file to read: those that a person pointed out, or else those that are recognized. */
record Tables(List<Grid> grids, Subject<?> subject, Problems problems) {

    List<TableWalk> recognized() {
        List<SheetMapping> found = Layouts.find(grids, subject.vocabulary());
        List<SheetMapping> usable =
                found.stream().filter(table -> subject.lacks(table).isEmpty()).toList();
        if (usable.isEmpty()) {
            problems.askMapping(
                    found.isEmpty()
                            ? SheetProblem.ofFile("No table of results was recognized. " + subject.headings())
                            : incomplete(found.get(0), " " + subject.headings()));
            return List.of();
        }
        for (Grid grid : grids) {
            usable.stream()
                    .filter(table -> table.sheet().equals(grid.name()))
                    .flatMap(table -> Layouts.unread(grid, table).stream())
                    .forEach(cell -> problems.skipped(SheetProblem.at(cell, "This column was not read.")));
            if (found.stream().noneMatch(table -> table.sheet().equals(grid.name())) && hasFigures(grid)) {
                problems.skipped(new SheetProblem(
                        grid.name(),
                        0,
                        "",
                        "",
                        "No table of results was recognized on this sheet, so it was not read."));
            }
        }
        found.stream()
                .filter(table -> subject.lacks(table).isPresent())
                .forEach(table -> problems.skipped(incomplete(table, " It was not read.")));
        return mapped(usable);
    }

    List<TableWalk> mapped(List<SheetMapping> tables) {
        List<TableWalk> walks = new ArrayList<>();
        for (SheetMapping table : tables) {
            Optional<Grid> grid = grids.stream()
                    .filter(each -> each.name().equals(table.sheet()))
                    .findFirst();
            String fault = grid.isEmpty() ? "The file has no such sheet. Choose one of its sheets." : fault(table);
            if (!fault.isEmpty()) {
                problems.askMapping(new SheetProblem(table.sheet(), 0, "", "", fault));
            } else if (subject.lacks(table).isPresent()) {
                problems.askMapping(incomplete(table, " Choose its column, or name it for each column of results."));
            } else {
                walks.add(new TableWalk(grid.orElseThrow(), table, subject.vocabulary()));
            }
        }
        return walks;
    }

    private SheetProblem incomplete(SheetMapping table, String remedy) {
        String message = "This table does not give " + subject.lacks(table).orElseThrow() + " of its results." + remedy;
        return new SheetProblem(table.sheet(), table.headerRow(), "", "", message);
    }

    private static String fault(SheetMapping table) {
        List<Column> columns = table.columns();
        List<Role> roles = columns.stream()
                .map(Column::role)
                .filter(role -> role != Role.RESULT)
                .toList();
        if (columns.stream().anyMatch(column -> column.index() < 0 || column.replicate() < 0 || column.role() == null)
                || columns.stream().map(Column::index).distinct().count() < columns.size()) {
            return "A column is described twice or incompletely. Say once what each column is.";
        } else if (roles.size() == columns.size()) {
            return "No column is marked as results. Mark at least one.";
        } else if (roles.stream().distinct().count() < roles.size()) {
            return "Two columns are marked alike, and only results can fill several. Choose one of them.";
        } else if (table.headerRow() < 0
                || (table.firstRow() != 0 && table.firstRow() <= table.headerRow())
                || (table.lastRow() != 0 && table.lastRow() < Math.max(table.headerRow(), table.firstRow() - 1))) {
            return "The rows are out of order. Give the header row, then the first and the last row of results.";
        }
        return "";
    }

    private static boolean hasFigures(Grid grid) {
        return grid.rows().stream()
                .limit(1_000)
                .flatMap(row -> row.cells().stream())
                .map(Cell::text)
                .anyMatch(text -> Numeral.of(text)
                        .filter(numeral -> numeral.suffix().isEmpty())
                        .isPresent());
    }
}
