package interlab.sheets;

import interlab.sheets.SheetPlan.Measurand;
import interlab.sheets.SheetPlan.Unit;
import interlab.sheets.layout.Vocabulary;
import interlab.sheets.notation.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the units and properties of a plan by the names that a laboratory types. */
final class PlanIndex implements Vocabulary {
    /** A spreadsheet drops the zeros of 0042, and a person the hyphen of K7-42. */
    private static final Pattern LOOSE = Pattern.compile("^0+(?=\\d+$)|[ -]");

    private final Map<String, List<Unit>> byLabel;
    private final Map<String, List<Unit>> byMaterial;
    private final Map<String, List<Measurand>> byName;
    private final Map<String, List<Measurand>> byNameAndUnit;

    PlanIndex(SheetPlan plan) {
        byLabel = plan.units().stream().collect(Collectors.groupingBy(unit -> loose(unit.label())));
        byMaterial = plan.units().stream()
                .filter(unit -> !unit.material().isEmpty())
                .collect(Collectors.groupingBy(unit -> Names.key(unit.material())));
        byName = plan.measurands().stream().collect(Collectors.groupingBy(measurand -> Names.key(measurand.name())));
        byNameAndUnit = plan.measurands().stream()
                .collect(Collectors.groupingBy(
                        measurand -> Names.key(measurand.name() + " (" + measurand.unit() + ")")));
    }

    Optional<Unit> unit(String label) {
        return only(byLabel.getOrDefault(loose(label), List.of()), Unit::label, label);
    }

    /** The units of a material that the laboratory knows by its letter. */
    List<Unit> unitsOf(String material) {
        return byMaterial.getOrDefault(Names.key(material), List.of());
    }

    Optional<Measurand> measurand(String name) {
        String key = Names.key(name);
        return only(byName.getOrDefault(key, byNameAndUnit.getOrDefault(key, List.of())), Measurand::name, name);
    }

    @Override
    public boolean isOneLaboratory() {
        return true;
    }

    @Override
    public boolean isLabel(String text) {
        return unit(text).isPresent();
    }

    @Override
    public boolean isSample(String text) {
        return isLabel(text) || !unitsOf(text).isEmpty();
    }

    @Override
    public boolean isProperty(String text) {
        return measurand(text).isPresent();
    }

    private static String loose(String label) {
        return LOOSE.matcher(Names.key(Names.bare(label))).replaceAll("");
    }

    /** Of names as close as Co and CO, only the exact one will do. */
    private static <T> Optional<T> only(List<T> alike, Function<T, String> name, String typed) {
        return alike.stream()
                .filter(each -> alike.size() == 1 || name.apply(each).equals(typed))
                .findFirst();
    }
}
