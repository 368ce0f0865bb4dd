package interlab.practices.c802;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.FitWording;
import interlab.statistics.level.LevelFit;
import interlab.statistics.level.LevelFits;
import interlab.statistics.level.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Whether the materials bear out a constant deviation or a constant coefficient, which 8.4.1 leaves to the eye. */
record ConstancyView(Study study) {

    Block block() {
        LevelFits fits = LevelFits.of(
                study.materials().stream().map(Material::asReported).toList());
        if (fits.all().isEmpty()) {
            return Paragraph.note(FitWording.missing(fits, Shape.CONSTANT));
        }
        List<List<Table.Entry>> rows = new ArrayList<>();
        List<String> notes =
                new ArrayList<>(List.of(FitWording.KEY + " If neither form fits, consider separate groups."));
        for (Shape shape : List.of(Shape.CONSTANT, Shape.PROPORTIONAL)) {
            Form form = shape == Shape.CONSTANT ? Form.CONSTANT_SD : Form.CONSTANT_CV;
            fits.get(shape)
                    .ifPresentOrElse(
                            both -> {
                                rows.add(row("Single-operator", form, both.repeatability()));
                                rows.add(row("Multilaboratory", form, both.reproducibility()));
                            },
                            () -> notes.add(FitWording.missing(fits, shape)));
        }
        FitWording.leftOut(study.materials(), Material::name, Material::asReported)
                .ifPresent(notes::add);
        return new Table(
                study.caption("How well the constant forms fit"),
                Stream.concat(Stream.of(Table.Column.words("Taken as constant")), FitWording.columns())
                        .toList(),
                rows,
                notes.stream().map(Text::plain).toList());
    }

    private static List<Table.Entry> row(String precision, Form form, LevelFit fit) {
        return Stream.concat(Table.row(precision + " " + form.symbol("1s")).stream(), FitWording.goodness(fit).stream())
                .toList();
    }
}
