package interlab.mapping;

import interlab.practices.NaturalOrder;
import interlab.sheets.SheetPlan;
import interlab.sheets.layout.SheetMapping;
import interlab.web.Option;
import java.util.List;
import java.util.stream.Stream;

/**
 * The names that a file's results have to go by. A whole study brings its own, so it has none.
 *
 * @param samples the labels of a laboratory's units, and the letters of its materials
 */
public record Expected(boolean wholeStudy, List<Option> samples, List<Option> properties) {
    public static final Expected WHOLE_STUDY = new Expected(true, List.of(), List.of());

    public static Expected of(SheetPlan plan) {
        Stream<Option> materials = plan.units().stream()
                .map(SheetPlan.Unit::material)
                .filter(letter -> !letter.isEmpty())
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .map(letter -> new Option(letter, "Material " + letter + ", in test order"));
        Stream<Option> units = plan.units().stream().map(unit -> new Option(unit.label(), "Unit " + unit.label()));
        return new Expected(
                false,
                Stream.concat(materials, units).toList(),
                plan.measurands().stream()
                        .map(each -> new Option(
                                each.name(), each.name() + (each.unit().isEmpty() ? "" : ", " + each.unit())))
                        .toList());
    }

    String sample() {
        return wholeStudy ? "material" : "label";
    }

    List<Option> of(SheetMapping.Role role) {
        return role == SheetMapping.Role.SAMPLE ? samples : properties;
    }
}
