package interlab.design;

import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.practices.Sample;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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
        List<String> lines = form.text("pairs").lines().map(String::strip).toList();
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

    /** The samples to add. To a matrix that the study has, only those that it lacks. */
    List<Material> beside(List<Material> all) {
        List<Material> present = all.stream()
                .filter(other -> other.matrix().equalsIgnoreCase(name))
                .toList();
        if (present.isEmpty() && pairs.isEmpty()) {
            throw new Refusal("pairs", "Enter the two concentrations of each pair.");
        }
        Matrix spelled = present.stream()
                .findFirst()
                .map(first -> new Matrix(
                        first.matrix(),
                        preparation.isEmpty() && first.paired() ? first.preparation() : preparation,
                        pairs,
                        background,
                        qualityControl))
                .orElse(this);
        List<Material> added = spelled.missingFrom(present);
        if (added.isEmpty()) {
            throw new Refusal(
                    "matrix",
                    "The study has this matrix with these samples already. Enter further ones, or give another name.");
        }
        return added;
    }

    private List<Material> missingFrom(List<Material> present) {
        List<Material> materials = new ArrayList<>();
        Set<String> parts = present.stream().map(Material::part).collect(Collectors.toCollection(HashSet::new));
        Map<String, List<String>> levels = present.stream()
                .collect(Collectors.groupingBy(
                        Material::part, Collectors.mapping(Material::level, Collectors.toList())));
        int number = 1;
        for (List<String> pair : pairs) {
            if (!levels.containsValue(pair)) {
                while (!parts.add("Pair " + number)) {
                    number++;
                }
                for (String level : pair) {
                    materials.add(material("pair " + number, level, Sample.Kind.PAIRED, Integer.toString(number)));
                }
            }
        }
        if (background && present.stream().noneMatch(Material::background)) {
            materials.add(material("background", "", Sample.Kind.BACKGROUND, ""));
        }
        if (!qualityControl.isEmpty()
                && !levels.getOrDefault("Quality control", List.of()).contains(qualityControl)) {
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
