package interlab.sheets;

import interlab.sheets.Subject.Slot;
import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Grids;
import interlab.sheets.grid.UnreadableFileException;
import interlab.sheets.layout.Entry;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.TableWalk;
import interlab.sheets.notation.Names;
import interlab.sheets.notation.NonNumbers;
import interlab.sheets.notation.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** One reading of one file: bytes to cells, cells to tables, and each entry of those to a result. */
final class SheetReader<T> {
    private static final long MAX_PLACES = 10L * Limits.MAX_RESULTS;

    private record First(ReportedValue value, String sheet, int row, int column) {}

    private final Subject<T> subject;
    private final Problems problems = new Problems();
    private final Map<Slot, First> seen = new HashMap<>();
    private final List<T> results = new ArrayList<>();

    SheetReader(Subject<T> subject) {
        this.subject = subject;
    }

    /** @param mappings empty to recognize the layout */
    Reading<T> read(byte[] bytes, DecimalMark mark, List<SheetMapping> mappings) {
        try {
            List<Grid> grids = Grids.read(bytes, tops -> refuseExcess(tables(tops, new Problems(), mappings)));
            subject.inspect(grids, problems);
            if (!problems.any()) {
                List<TableWalk> walks = tables(grids, problems, mappings);
                refuseExcess(walks);
                ValueParser parser = new ValueParser(mark, evidence(grids, walks));
                walks.forEach(walk -> walk.entries(entry -> read(entry, parser), problems));
            }
        } catch (UnreadableFileException e) {
            problems.add(SheetProblem.ofFile(String.valueOf(e.getMessage())));
        }
        if (results.isEmpty() && !problems.any()) {
            problems.add(
                    SheetProblem.ofFile("The table holds no results. Enter them, save the file and send it again."));
        }
        return problems.reading(results, subject.units());
    }

    private List<TableWalk> tables(List<Grid> grids, Problems found, List<SheetMapping> mappings) {
        Tables tables = new Tables(grids, subject, found);
        return mappings.isEmpty() ? tables.recognized() : tables.mapped(mappings);
    }

    private static void refuseExcess(List<TableWalk> walks) {
        long places = walks.stream().mapToLong(TableWalk::places).sum();
        long unread = walks.stream().mapToLong(TableWalk::unread).sum();
        if (places > MAX_PLACES || unread > Limits.MAX_RESULTS) {
            throw UnreadableFileException.tooManyResults();
        } else if (places + unread > Limits.MAX_RESULTS) {
            AtomicLong count = new AtomicLong(unread);
            walks.forEach(walk -> walk.values(cell -> {
                if (count.incrementAndGet() > Limits.MAX_RESULTS) {
                    throw UnreadableFileException.tooManyResults();
                }
            }));
        }
    }

    private static DecimalEvidence evidence(List<Grid> grids, List<TableWalk> walks) {
        return new DecimalEvidence(
                !grids.get(0).separator().equals(";"),
                texts -> walks.forEach(walk -> walk.values(cell -> {
                    if (!cell.numeric()) {
                        texts.accept(cell.text());
                    }
                })));
    }

    private void read(Entry entry, ValueParser parser) {
        if (problems.overflow()) {
            return;
        }
        Slot slot = subject.place(entry, problems).orElse(null);
        String stated = entry.unit().text();
        if (slot != null && !stated.isEmpty() && !NonNumbers.isMissing(stated)) {
            String unit = subject.unit(entry, stated);
            if (!Units.same(stated, unit)) {
                problems.problem(entry.unit(), ValueParser.otherUnit(stated, unit));
            }
        }
        Cell cell = entry.value();
        ParsedValue parsed = ExportedValue.restore(cell.text(), entry.asTyped())
                .map(value -> new ParsedValue(value, null, false))
                .orElseGet(() -> parser.parse(cell.text(), cell.numeric(), typed -> subject.unit(entry, typed)));
        if (parsed.problem() != null) {
            problems.problem(cell, parsed.problem());
        }
        if (parsed.ambiguous()) {
            problems.askDecimalMark();
        }
        if (slot != null && parsed.value() != null) {
            keep(slot, cell, parsed.value());
        }
    }

    private void keep(Slot slot, Cell cell, ReportedValue value) {
        First first = seen.putIfAbsent(slot, new First(value, cell.sheet(), cell.row(), cell.column()));
        if (first == null) {
            results.add(subject.result(slot, value));
        } else if (!same(first.value(), value)) {
            String sheet = first.sheet().equals(cell.sheet()) ? "" : " of sheet \"" + first.sheet() + "\"";
            problems.problem(
                    cell,
                    "Row " + first.row() + ", column " + Cell.letter(first.column()) + sheet
                            + " gives a different value, " + first.value().text()
                            + ", for the same result. Keep one of the two.");
        }
    }

    private static boolean same(ReportedValue a, ReportedValue b) {
        return (a.number() != null && b.number() != null)
                ? a.number().compareTo(b.number()) == 0
                : Names.key(a.text()).equals(Names.key(b.text()));
    }
}
