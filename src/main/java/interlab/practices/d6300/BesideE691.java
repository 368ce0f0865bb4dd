package interlab.practices.d6300;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.practices.MaterialData;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.e691.E691;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The same results under E691, which takes each material on its own (Table 2). */
record BesideE691(Evaluation study, List<Precision> own) {
    List<Block> blocks() {
        PropertyData data = study.data();
        PropertyAnalysis other = new E691()
                .analyze(data.with(Results.materials(data).stream()
                        .flatMap(MaterialData::results)
                        .toList()));
        Map<String, Precision> theirs =
                other.precision().stream().collect(Collectors.toMap(Precision::material, each -> each));
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                Paragraph.note(
                        "E691 is applied here to the same results, untransformed and with the same exclusions. It estimates each material on"
                                + " its own and multiplies by 2.8, so its limits scatter around those of D6300. It is for comparison, and no part of the statement."));
        blocks.add(new Table(
                study.caption("Limits under both practices"),
                Stream.concat(
                                Stream.of(Column.words("Material")),
                                Stream.of("Average", "r, D6300", "r, E691", "R, D6300", "R, E691")
                                        .map(Column::figures))
                        .toList(),
                own.stream()
                        .map(each -> {
                            Precision beside = Objects.requireNonNull(theirs.get(each.material()));
                            return Table.row(
                                    each.material(),
                                    each.mean(),
                                    each.repeatabilityLimit(),
                                    beside.repeatabilityLimit(),
                                    each.reproducibilityLimit(),
                                    beside.reproducibilityLimit());
                        })
                        .toList(),
                List.of()));
        blocks.addAll(other.summary());
        blocks.addAll(other.consistency());
        return blocks;
    }
}
