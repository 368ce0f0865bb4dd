package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import interlab.sheets.notation.NonNumbers;
import interlab.sheets.notation.Numeral;
import interlab.sheets.notation.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads true values, backgrounds and means, which are spelled like results but have to be numbers. */
final class DesignCells {
    private static final String NOT_A_NUMBER = "This is not a number. Enter one number, or nothing if it is not known.";

    private final ValueParser parser;
    private final Problems problems;

    /** @param numbers all that will be read, since together they may settle the decimal mark */
    DesignCells(Grid grid, Stream<Cell> numbers, DecimalMark mark, Problems problems) {
        List<String> texts =
                numbers.filter(cell -> !cell.numeric()).map(Cell::text).toList();
        parser = new ValueParser(mark, new DecimalEvidence(!grid.separator().equals(";"), texts::forEach));
        this.problems = problems;
    }

    /** Null for an empty cell, and for one with a problem. */
    @Nullable
    BigDecimal number(Cell cell) {
        return read(cell, NOT_A_NUMBER, false);
    }

    /** Null for a cell with a problem, which an empty one has too. */
    @Nullable
    BigDecimal required(Cell cell, String ifNoNumber) {
        return read(cell, ifNoNumber, true);
    }

    private @Nullable BigDecimal read(Cell cell, String ifNoNumber, boolean required) {
        ParsedValue parsed = parser.parse(cell.text(), cell.numeric(), UnaryOperator.identity());
        if (parsed.ambiguous()) {
            problems.askDecimalMark();
        }
        ReportedValue value = parsed.value();
        String problem = parsed.problem();
        if (problem != null) {
            // The advice for a result would offer "<0.5" and "ND".
            problems.problem(
                    cell, problem.equals(ValueParser.NOT_A_NUMBER) ? ifNoNumber : problem.replace("result", "value"));
        } else if (value == null ? required : value.number() == null) {
            problems.problem(cell, ifNoNumber);
        }
        return value == null ? null : value.number();
    }

    /** Whether a row is no data. A remark is reported as skipped; a line of units or dashes loses nothing. */
    static boolean passOver(Row row, Problems problems) {
        if (row.cells().stream().map(Cell::text).allMatch(DesignCells::isFiller)) {
            return true;
        }
        String text = row.first().text();
        boolean remark = row.cells().size() == 1
                && Numeral.of(text).isEmpty()
                && (text.startsWith("#") || text.split(" ", -1).length > 3 || text.contains(":"));
        if (remark) {
            problems.skipped(row.first());
        }
        return remark;
    }

    private static boolean isFiller(String text) {
        return NonNumbers.isMissing(text)
                || text.matches("`+|[(\\[]\\D*[)\\]]")
                || (text.contains("/") && Units.isFamiliar(text));
    }

    /** Where commas part the columns, an unquoted 0,88 falls into two cells and would be read as 0. */
    static boolean overflows(Grid grid, Row header, Row row, Problems problems) {
        boolean overflows = grid.separator().equals(",")
                && row.last().column() > header.last().column()
                && Numeral.of(row.last().text()).isPresent();
        if (overflows) {
            problems.problem(
                    row.last(),
                    "This row has more entries than there are headings: a decimal comma may have split a number."
                            + " Write it with a point, or put it in quotation marks.");
        }
        return overflows;
    }
}
