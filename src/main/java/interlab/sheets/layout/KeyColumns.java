package interlab.sheets.layout;

import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Decides which columns under a header say whose results stand in a row.
 *
 * @param body the first rows of the table
 */
record KeyColumns(Header header, List<Row> body, Vocabulary known) {

    List<Column> find() {
        return Arrays.stream(Role.values())
                .filter(role -> role != Role.LABORATORY || !known.isOneLaboratory())
                .flatMap(role -> claiming(role).stream()
                        .min(Comparator.comparingLong((Heading key) -> -labels(key))
                                .thenComparingInt(key -> Synonyms.rank(role, key.word())))
                        .map(key -> Column.of(key.column(), role))
                        .stream())
                .toList();
    }

    /**
     * Whether a guess could mix results up unnoticed: with two tables side by side, or with "Material" beside "Level",
     * where the levels would be counted as replicates.
     */
    boolean areDoubtful(SheetMapping table) {
        List<String> words =
                header.keys().stream().filter(Heading::isKey).map(Heading::word).toList();
        boolean repeated = words.stream().distinct().count() < words.size()
                && table.columns(Role.RESULT).size() > 1;
        return repeated
                || (!known.isOneLaboratory() && claiming(Role.SAMPLE).size() > 1 && !table.gives(Role.REPLICATE));
    }

    private List<Heading> claiming(Role role) {
        return header.keys().stream().filter(key -> key.role() == role).toList();
    }

    /** Of "Sample" and "Label", a laboratory's results go by the column that holds its labels. */
    private long labels(Heading key) {
        return key.role() != Role.SAMPLE
                ? 0
                : body.stream()
                        .filter(row -> known.isLabel(row.cell(key.column()).text()))
                        .count();
    }
}
