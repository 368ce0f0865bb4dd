package interlab.analysis;

import interlab.design.Design;
import interlab.design.Material;
import interlab.design.Property;
import interlab.documents.Block;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Datum;
import interlab.results.Notes;
import interlab.web.Option;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One laboratory's raw results on one material, with all that is known about them. */
public record CellPage(
        StudyAnalysis analysis,
        Property property,
        Target cell,
        Material material,
        List<Datum> results,
        Optional<Notes> notes) {

    static CellPage of(StudyAnalysis analysis, int propertyId, String laboratory, String material) {
        Property property = analysis.design().property(propertyId);
        Target cell = Target.cell(property, laboratory, material);
        if (analysis.data()
                        .lastSubmission(
                                cell.wholeLaboratory(Target.ALL_PROPERTIES),
                                analysis.design().properties())
                == 0) {
            throw new NotFoundException();
        }
        return new CellPage(
                analysis,
                property,
                cell,
                analysis.design().lettered(material).orElseThrow(NotFoundException::new),
                analysis.of(property).data().results().stream()
                        .filter(cell::covers)
                        .toList(),
                Optional.ofNullable(Notes.released(analysis.study()).get(laboratory)));
    }

    public Optional<FlaggedCell> flagged() {
        return FlaggedCell.of(analysis, property).stream()
                .filter(each -> cell.covers(each.laboratory(), each.material()))
                .findFirst();
    }

    public List<Ruling> rulings() {
        return analysis.rulingsOn(property, cell.laboratory(), cell.material());
    }

    public Table table() {
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Datum result : results) {
            Stream<String> replaced = analysis.data().versions(property).stream()
                    .filter(version -> !version.current()
                            && cell.result(result.replicate()).covers(version.datum()))
                    .map(version -> "first sent as " + version.datum().text());
            String history = Stream.of(
                            replaced,
                            Stream.ofNullable(result.correctedFrom()).map(original -> "corrected from " + original),
                            Stream.of("not a number, so not used").filter(text -> result.value() == null),
                            Stream.of("excluded").filter(text -> result.excluded()))
                    .flatMap(Function.identity())
                    .collect(Collectors.joining("; "));
            rows.add(Table.row(name(result), result.text(), history));
        }
        boolean noted = rows.stream().anyMatch(row -> !row.get(2).text().isEmpty());
        return new Table(
                Text.plain(""),
                List.of(
                                Table.Column.words("Replicate"),
                                Table.Column.figures(property.heading()),
                                Table.Column.words("Note"))
                        .subList(0, noted ? 3 : 2),
                rows.stream().map(row -> row.subList(0, noted ? 3 : 2)).toList(),
                List.of());
    }

    /** The material's worksheet, to compare the cell with the others. */
    public List<Block> worksheet() {
        return analysis.of(property).worksheets().stream()
                .filter(block -> !(block instanceof Table table)
                        || table.rows().stream()
                                .flatMap(List::stream)
                                .map(Table.Entry::origin)
                                .filter(Objects::nonNull)
                                .anyMatch(origin -> origin.material().equals(cell.material())))
                .toList();
    }

    public List<Option> replicates() {
        return results.stream()
                .map(result -> new Option(result.replicate(), name(result) + " (" + result.text() + ")"))
                .toList();
    }

    public List<Option> extents() {
        Design design = analysis.design();
        List<Option> extents = new ArrayList<>(replicates());
        extents.add(new Option("cell", "This cell"));
        String only = design.properties().size() > 1 ? ", for " + property.name() : "";
        extents.add(new Option("laboratory", "Laboratory " + cell.laboratory() + " on every material" + only));
        extents.add(new Option("material", "Material " + cell.material() + " in every laboratory" + only));
        if (design.properties().size() > 1) {
            extents.add(new Option("property", "All results for " + property.name()));
            extents.add(
                    new Option("laboratory-everywhere", "Laboratory " + cell.laboratory() + ", for every property"));
            extents.add(new Option("material-everywhere", "Material " + cell.material() + ", for every property"));
        }
        return extents;
    }

    public List<Option> grounds() {
        return ProposalForm.grounds(analysis.study().practice(), ground -> true);
    }

    private String name(Datum result) {
        return "Result " + analysis.design().replication().name(result.replicate());
    }

    public String url() {
        return analysis.study().url() + "/cells/" + property.id() + "/" + cell.laboratory() + "/" + cell.material();
    }
}
