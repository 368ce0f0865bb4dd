package interlab.sheets;

import interlab.sheets.grid.FormulaGuard;
import java.util.ArrayList;
import java.util.List;

/** Writes tables as CSV or XLSX. Text that starts with =, +, - or @ stays text when a spreadsheet opens them. */
public final class Exports {
    private Exports() {}

    public static byte[] csv(ExportTable table) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(table.headings());
        rows.addAll(table.rows());
        return CsvWriter.write(rows);
    }

    /** A field of {@link #csv} as it was before it was kept from passing for a formula. */
    public static String unguarded(String field) {
        return field.startsWith("'") && FormulaGuard.isNeeded(field) ? field.substring(1) : field;
    }

    /** One sheet for each table. */
    public static byte[] xlsx(List<ExportTable> tables) {
        return XlsxExport.write(tables);
    }
}
