package interlab.cli.analyze;

import interlab.Version;
import interlab.agreement.Agreement;
import interlab.agreement.Inputs;
import interlab.agreement.Prediction;
import interlab.agreement.Typed;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.PlainText;
import interlab.practices.Figures;
import interlab.sheets.SheetProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison for people, with the conclusion first, and for scripts. */
record CompareOutput(
        String fileName, List<SheetProblem> unread, Inputs inputs, Agreement agreement, List<Double> levels) {
    private static final String TITLE = "Comparison of two methods according to ASTM D6708-16";

    Document forPrint() {
        return new Document(TITLE, TITLE + " · " + fileName, null, false, blocks());
    }

    String text() {
        return PlainText.render(Stream.concat(Stream.of(new Heading(1, TITLE)), blocks().stream())
                .toList());
    }

    Map<String, @Nullable Object> figures() {
        List<String> warnings = new ArrayList<>(warnings());
        if (!agreement.passed()) {
            warnings.add(0, agreement.headline() + ", so no correction, reproducibility or prediction can be stated.");
        }
        Figures whole = new Figures()
                .with("practice", "d6708")
                .with("version", Version.CURRENT)
                .with("warnings", warnings);
        agreement.figures(predictions()).forEach(whole::with);
        return whole.toMap();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Facts.of(
                "File",
                fileName,
                "Method X",
                inputs.x().describe("X"),
                "Method Y",
                inputs.y().describe("Y"),
                "Computed by",
                "Interlab " + Version.CURRENT + ", which is independent of ASTM"));
        blocks.add(new Heading(1, agreement.headline()));
        warnings().forEach(warning -> blocks.add(Paragraph.warning(warning)));
        blocks.addAll(agreement.statement());
        if (!predictions().isEmpty()) {
            blocks.add(agreement.table(predictions()));
        }
        blocks.add(Paragraph.note(agreement.unconfirmed()));
        for (Agreement.Chapter chapter : agreement.workings()) {
            blocks.add(new Heading(1, chapter.title()));
            blocks.addAll(chapter.blocks());
        }
        return blocks;
    }

    private List<Prediction> predictions() {
        return levels.stream()
                .flatMap(level -> agreement.predict(level).stream())
                .toList();
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        unread.forEach(part -> warnings.add(part.describe()));
        warnings.addAll(agreement.warnings());
        for (double level : levels) {
            warnings.addAll(agreement
                    .predict(level)
                    .map(Prediction::warnings)
                    .orElseGet(() -> List.of("Nothing is predicted from X = " + Typed.show(level) + ", because "
                            + (agreement.passed()
                                    ? "the result is too large to compute."
                                    : "the comparison failed."))));
        }
        return warnings;
    }
}
