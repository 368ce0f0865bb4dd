package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.notation.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A study's samples or analytes, recognized however a person types them. */
final class KnownNames {
    private static final int LISTED = 12;

    private final String noun;
    private final List<String> names;
    private final Map<String, String> byBareName;

    private KnownNames(String noun, List<String> names, Comparator<String> order) {
        this.noun = noun;
        this.names = names;
        byBareName = new TreeMap<>(order);
        names.forEach(name -> byBareName.putIfAbsent(Names.bare(name), name));
    }

    static KnownNames samples(List<String> names) {
        return new KnownNames("sample", names, Names.ORDER);
    }

    static KnownNames analytes(List<String> names) {
        return new KnownNames("analyte", names, Names.PROPERTY_ORDER);
    }

    /** The name as the study spells it. "Sample A" is A, and "Lead (µg/L)" is Lead. */
    Optional<String> find(String text) {
        String bare = Names.bare(text);
        String withoutUnit = bare.replaceFirst(" ?(\\([^()]*\\)|\\[[^\\[\\]]*])$", "");
        return Stream.of(bare, withoutUnit, withoutUnit.replaceFirst("(?i)^(sample|material)[ _]", ""))
                .flatMap(name -> Stream.ofNullable(byBareName.get(name)))
                .findFirst()
                .or(() -> only(names.stream().filter(bare::equalsIgnoreCase).toList()));
    }

    boolean has(Cell cell) {
        return !cell.isEmpty() && find(cell.text()).isPresent();
    }

    /** The name, when the study has just one. */
    Optional<String> only() {
        return only(names);
    }

    private static Optional<String> only(List<String> candidates) {
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    Optional<String> require(Cell cell, Problems problems) {
        Optional<String> name = find(cell.text());
        if (name.isEmpty()) {
            String cause = cell.isEmpty() ? "The " + noun + " is missing." : "The study has no such " + noun + ".";
            String more = names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "";
            problems.problem(
                    cell,
                    cause + " Use one of these names: "
                            + String.join(", ", names.subList(0, Math.min(LISTED, names.size()))) + more + ".");
        }
        return name;
    }
}
