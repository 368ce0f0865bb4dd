package interlab.design;

import interlab.forms.Form;
import interlab.practices.Sample;
import java.util.ArrayList;
import java.util.List;

/**
 * A kind of water with all its samples, as the coordinator adds it in one step (D2777 7.2.5).
 *
 * @param pairs the two nominal concentrations of each
 * @param qualityControl the nominal concentration of a control sample; empty for none
 */
public record Matrix(
        String name, String preparation, List<List<String>> pairs, boolean background, String qualityControl) {
    private static final String NUMBER = "[0-9]{1,12}(\\.[0-9]{1,12})?";
    private static final int MOST_PAIRS = 30;

    static Matrix read(Form form) {
        String name = form.line("matrix", "Enter the matrix, such as reagent water.");
        List<List<String>> pairs = new ArrayList<>();
        List<String> lines = form.text("pairs", "Enter the two concentrations of each pair.")
                .lines()
                .map(String::strip)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            List<String> levels = List.of(lines.get(i).split("[\\s;]+|, +", -1));
            if (levels.size() == 2 && levels.stream().allMatch(level -> level.matches(NUMBER))) {
                pairs.add(levels);
            } else if (!lines.get(i).isEmpty()) {
                form.reject(
                        "pairs",
                        "Line " + (i + 1) + " (“" + lines.get(i)
                                + "”) needs two numbers with decimal points, such as “4.4; 5.3”.");
            }
        }
        if (pairs.size() > MOST_PAIRS) {
            form.reject("pairs", "Enter at most " + MOST_PAIRS + " pairs for a matrix.");
        }
        return new Matrix(name, form.text("preparation"), pairs, form.checked("background"), form.line("control"));
    }

    List<Material> materials() {
        List<Material> materials = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            String pair = Integer.toString(i + 1);
            pairs.get(i).forEach(level -> materials.add(material("pair " + pair, level, Sample.Kind.PAIRED, pair)));
        }
        if (background) {
            materials.add(material("background", "", Sample.Kind.BACKGROUND, ""));
        }
        if (!qualityControl.isEmpty()) {
            materials.add(material("quality control", qualityControl, Sample.Kind.QUALITY_CONTROL, ""));
        }
        return materials;
    }

    private Material material(String part, String level, Sample.Kind kind, String pair) {
        return new Material(
                0,
                "",
                name + ", " + part,
                level,
                "",
                kind == Sample.Kind.BACKGROUND ? "The matrix, with nothing added." : preparation,
                new Sample(kind, name, pair));
    }
}
