package interlab.archive;

import interlab.Version;
import interlab.agreement.Agreement;
import interlab.documents.Block;
import interlab.documents.Table;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Screening;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of figures.json.
 *
 * @param version of Interlab
 * @param figures unrounded, under the names of the JSON contract, by property
 * @param tables as printed
 */
record Computed(String version, Map<String, Map<String, @Nullable Object>> figures, List<Printed> tables) {
    static final String FILE = "figures.json";

    record Printed(String caption, List<String> columns, List<List<String>> rows) {
        static Printed of(Table table) {
            return new Printed(
                    table.caption().toString(),
                    table.columns().stream()
                            .map(column -> column.header().toString())
                            .toList(),
                    table.rows().stream()
                            .map(row -> row.stream().map(Table.Entry::text).toList())
                            .toList());
        }
    }

    static Computed of(List<PropertyAnalysis> analyses) {
        Map<String, Map<String, @Nullable Object>> figures = new TreeMap<>();
        analyses.forEach(analysis -> figures.put(analysis.data().name(), analysis.figures()));
        return of(
                figures,
                analyses.stream()
                        .flatMap(analysis -> Stream.<List<? extends Block>>of(
                                        analysis.worksheets(),
                                        analysis.consistency(),
                                        analysis.screening().map(Screening::table).stream()
                                                .toList(),
                                        analysis.summary(),
                                        analysis.precisionTables(),
                                        analysis.biasTable().stream().toList())
                                .flatMap(List::stream)));
    }

    static Computed of(Agreement agreement) {
        return of(
                Map.of("Comparison", agreement.figures(List.of())),
                Stream.concat(
                        agreement.statement().stream(),
                        agreement.workings().stream().flatMap(chapter -> chapter.blocks().stream())));
    }

    private static Computed of(Map<String, Map<String, @Nullable Object>> figures, Stream<? extends Block> blocks) {
        return new Computed(
                Version.CURRENT,
                figures,
                blocks.filter(Table.class::isInstance)
                        .map(Table.class::cast)
                        .map(Printed::of)
                        .distinct()
                        .toList());
    }
}
