package interlab.sheets;

import interlab.sheets.grid.FormulaGuard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** CSV in UTF-8, with the mark without which Excel garbles µ. */
final class CsvWriter {
    private CsvWriter() {}

    static byte[] write(List<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (List<?> row : rows) {
                printer.printRecord(row.stream().map(CsvWriter::field));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.insert(0, ByteOrderMark.UTF_BOM).toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return "";
        }
        return value == null ? "" : value instanceof Number ? value.toString() : FormulaGuard.add(value.toString());
    }
}
