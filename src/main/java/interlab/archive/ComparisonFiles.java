package interlab.archive;

import interlab.agreement.Agreement;
import interlab.agreement.IncomparableException;
import interlab.agreement.Inputs;
import interlab.documents.Facts;
import interlab.documents.PlainText;
import interlab.sheets.ExportTable;
import interlab.sheets.Exports;
import interlab.sheets.MeansRow;
import interlab.study.Study;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A comparison of two methods to the files of its archive, and back to its figures. */
public final class ComparisonFiles {
    static final String PRACTICE = "d6708";

    /** The means stand in data.csv alone. */
    record Plan(String title, String practice, Facts plan, Inputs inputs) {}

    private ComparisonFiles() {}

    public static Contents of(Study study, Facts plan, Inputs inputs, Agreement agreement) {
        ExportTable means = new ExportTable(
                "Means",
                List.of("material", "x", "se_x", "y", "se_y"),
                inputs.means().stream()
                        .map(row -> List.of(row.material(), row.x(), row.seX(), row.y(), row.seY()))
                        .toList());
        return new Contents(Map.of(
                ResultFiles.DATA, Exports.csv(means),
                StudyFiles.DESIGN, ArchiveJson.write(new Plan(study.title(), PRACTICE, plan, with(inputs, List.of()))),
                StudyFiles.APPROVALS, Approval.fileOf(study),
                Computed.FILE, ArchiveJson.write(Computed.of(agreement)),
                StudyFiles.STATEMENT, PlainText.render(agreement.statement()).getBytes(StandardCharsets.UTF_8)));
    }

    static Computed recompute(Function<String, byte[]> files) throws IncomparableException {
        List<MeansRow> means = ResultFiles.rows(files.apply(ResultFiles.DATA))
                .map(row -> new MeansRow(
                        Exports.unguarded(row.get("material")),
                        Double.parseDouble(row.get("x")),
                        Double.parseDouble(row.get("se_x")),
                        Double.parseDouble(row.get("y")),
                        Double.parseDouble(row.get("se_y"))))
                .toList();
        return Computed.of(Agreement.of(with(
                ArchiveJson.read(files.apply(StudyFiles.DESIGN), Plan.class).inputs(), means)));
    }

    private static Inputs with(Inputs inputs, List<MeansRow> means) {
        return new Inputs(means, inputs.x(), inputs.y(), inputs.proportional(), inputs.practicalBias(), inputs.unit());
    }
}
