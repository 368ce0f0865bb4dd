package interlab.samples;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Label;
import interlab.documents.LabelStock;
import interlab.documents.PageBreak;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.documents.pdf.LabelSheets;
import interlab.documents.pdf.PdfDocument;
import interlab.protocol.ProtocolText;
import interlab.recruiting.InvitationResponse;
import interlab.recruiting.ResponseForm;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What gets printed for the packing bench. */
final class SamplePapers {
    private SamplePapers() {}

    /** One label per specimen. They name no laboratory, as units are labeled before they are dealt (E691 14.1.1). */
    static byte[] labels(Study study, LabelStock stock) {
        Design design = Designs.inForce(study);
        int specimens = design.replication().specimens();
        List<Label> labels = new ArrayList<>();
        for (TestUnit unit : TestUnit.of(Round.drawn(study))) {
            for (int specimen = 1; specimen <= specimens && !unit.spoiled(); specimen++) {
                List<String> lines = new ArrayList<>(List.of(
                        study.pilot() ? "Pilot of study " + study.main().id() : "Study " + study.id(),
                        design.method().designation()));
                if (specimens > 1) {
                    lines.add("Specimen " + specimen + " of " + specimens);
                }
                labels.add(new Label(unit.label(), lines));
            }
        }
        return LabelSheets.render(labels, stock);
    }

    static byte[] packingKey(Study study) {
        Design design = Designs.inForce(study);
        Round round = Round.drawn(study);
        List<Table.Column> columns = new ArrayList<>(List.of(
                Table.Column.words("Laboratory"), Table.Column.figures("Code"), Table.Column.figures("Place in draw")));
        design.materials().forEach(material -> columns.add(Table.Column.words(material.letter())));
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Box box : Box.of(study)) {
            List<Table.Entry> row = new ArrayList<>(Table.row(
                    box.laboratory().name(),
                    box.laboratory().code(),
                    Integer.toString(box.assignment().drawPosition())));
            design.materials().forEach(material -> row.add(Table.Entry.of(labelsOf(box.units(), material))));
            rows.add(row);
        }
        List<Block> blocks = new ArrayList<>(List.of(
                Paragraph.warning(
                        "Confidential. This sheet joins names to codes. Keep it with the coordinator, and out of the boxes."),
                Facts.of("Study", study.title(), "Seed of the draw", Long.toString(round.seed())),
                new Table(
                        Text.plain("Units by laboratory and material"),
                        columns,
                        rows,
                        List.of(
                                Text.plain(
                                        "The team knows a laboratory by its code. The place in the draw serves only to repeat the draw from its seed."))),
                stock(study)));
        if (design.replication().blind()) {
            List<TestUnit> units = TestUnit.of(round);
            blocks.add(new Table(
                    Text.plain("Which label goes on which sample, in the order of the label sheets"),
                    List.of(Table.Column.words("Sample"), Table.Column.words("Labels")),
                    design.materials().stream()
                            .map(material ->
                                    Table.row(material.letter() + ", " + material.name(), labelsOf(units, material)))
                            .toList(),
                    List.of()));
        }
        return PdfDocument.render(new Document("Packing key", study.title(), null, false, blocks));
    }

    static Table stock(Study study) {
        List<TestUnit> units = TestUnit.of(Round.drawn(study));
        List<TestUnit> spares = units.stream()
                .filter(unit -> unit.place().assignmentId() == null && !unit.spoiled())
                .toList();
        return new Table(
                Text.plain("Units to prepare"),
                List.of(
                        Table.Column.words("Material"),
                        Table.Column.words("Description"),
                        Table.Column.figures("Units"),
                        Table.Column.words("Spares")),
                Designs.inForce(study).materials().stream()
                        .map(material -> Table.row(
                                material.letter(),
                                material.name(),
                                Long.toString(units.stream()
                                        .filter(unit -> unit.materialId() == material.id())
                                        .count()),
                                labelsOf(spares, material)))
                        .toList(),
                List.of());
    }

    /** For each box its packing list and the protocol. Neither shows the laboratory's code. */
    static byte[] packingList(Study study, Box box, String portal) {
        Design design = Designs.inForce(study);
        Optional<ResponseForm> response =
                InvitationResponse.of(box.laboratory()).map(InvitationResponse::form);
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                Facts.of(
                        "Study", study.title(),
                        "Deliver to",
                                response.map(form -> form.supervisor() + "\n").orElse("")
                                        + box.laboratory().name()
                                        + response.map(form -> "\n" + form.address())
                                                .orElse(""),
                        "Markings", response.map(ResponseForm::markings).orElse(""),
                        "Results due by", study.resultsDue(),
                        "Send results at",
                                portal + study.url()
                                        + "\nSign in there to confirm receipt, then upload your data sheet or type the results."));
        boolean blind = design.replication().blind();
        // Of blind duplicates nothing is said about the material, and a blind unit's one result needs no number.
        int materialColumn = 2;
        IntPredicate printed =
                column -> (column != materialColumn || !design.replication().blindDuplicates())
                        && (column != materialColumn + 1
                                || !blind
                                || design.replication().determinations() > 1);
        blocks.add(new Heading(1, "Packing list, in test order"));
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (TestUnit unit : box.units()) {
            String replicates = unit.replicates(design.replication()).stream()
                    .map(design.replication()::shown)
                    .map(design.replication()::name)
                    .collect(Collectors.joining(", "));
            rows.add(only(
                    printed,
                    Table.row(
                            Integer.toString(rows.size() + 1),
                            unit.label(),
                            blind
                                    ? design.material(unit.materialId()).matrix()
                                    : design.material(unit.materialId()).letter(),
                            replicates,
                            "☐")));
        }
        blocks.add(new Table(
                Text.plain(""),
                only(
                        printed,
                        Stream.of("Order", "Label", blind ? "Matrix" : "Material", "Test result no.", "Arrived intact")
                                .map(Table.Column::words)
                                .toList()),
                rows,
                List.of()));
        blocks.add(new PageBreak());
        blocks.add(new Heading(1, "Protocol"));
        blocks.addAll(ProtocolText.of(study, design));
        return PdfDocument.render(new Document("Protocol and packing list", study.title(), null, false, blocks));
    }

    private static <T> List<T> only(IntPredicate columns, List<T> row) {
        return IntStream.range(0, row.size()).filter(columns).mapToObj(row::get).toList();
    }

    private static String labelsOf(List<TestUnit> units, Material material) {
        return units.stream()
                .filter(unit -> unit.materialId() == material.id())
                .map(TestUnit::label)
                .collect(Collectors.joining(", "));
    }
}
