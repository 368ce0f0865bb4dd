package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.Scope;
import interlab.practices.Wording;
import java.util.List;
import java.util.Optional;

/**
 * The data that a decision is about.
 *
 * @param propertyId 0 for every property
 * @param laboratory the code; empty for a whole material
 * @param material the letter; empty for a whole laboratory, or for all materials of a property
 * @param replicate 0 unless the scope is one result
 */
public record Target(Scope scope, int propertyId, String laboratory, String material, int replicate) {
    static final int ALL_PROPERTIES = 0;

    public static Target cell(Property property, String laboratory, String material) {
        return new Target(Scope.CELL, property.id(), laboratory, material, 0);
    }

    static Target of(Property property, Extent extent) {
        return new Target(extent.scope(), property.id(), extent.laboratory(), extent.material(), extent.replicate());
    }

    Extent extent() {
        return new Extent(laboratory, material, replicate);
    }

    /** From {@link FlaggedCell#key}. */
    static Optional<Target> cell(String key) {
        String[] parts = key.split("-", -1);
        return key.matches("[1-9][0-9]{0,8}-[0-9]{1,9}-[A-Z]{1,3}")
                ? Optional.of(new Target(Scope.CELL, Integer.parseInt(parts[0]), parts[1], parts[2], 0))
                : Optional.empty();
    }

    public Target result(int number) {
        return new Target(Scope.RESULT, propertyId, laboratory, material, number);
    }

    Target wholeLaboratory(int property) {
        return new Target(Scope.LABORATORY, property, laboratory, "", 0);
    }

    Target wholeMaterial(int property) {
        return new Target(Scope.MATERIAL, property, "", material, 0);
    }

    Target allMaterials() {
        return new Target(Scope.MATERIAL, propertyId, "", "", 0);
    }

    boolean concerns(Property property) {
        return propertyId == ALL_PROPERTIES || propertyId == property.id();
    }

    /** Whether the result, of a property that this concerns, is among the data. */
    boolean covers(Datum result) {
        return extent().covers(result);
    }

    boolean covers(String code, String letter) {
        return (laboratory.isEmpty() || laboratory.equals(code)) && (material.isEmpty() || material.equals(letter));
    }

    public String describe(Design design) {
        return describe(design, List.of(replicate));
    }

    /** With these results of its cell in place of its own. */
    String describe(Design design, List<Integer> replicates) {
        String cell = "laboratory " + laboratory + " on material " + material;
        String data = switch (scope) {
            case RESULT ->
                (replicates.size() > 1 ? "results " : "result ")
                        + Wording.series(replicates.stream()
                                .map(design.replication()::name)
                                .toList()) + " of " + cell;
            case CELL -> "the results of " + cell;
            case LABORATORY -> "all results of laboratory " + laboratory;
            case MATERIAL -> material.isEmpty() ? "all results" : "all results on material " + material;
        };
        if (design.properties().size() == 1) {
            return data;
        }
        return data + " ("
                + (propertyId == ALL_PROPERTIES
                        ? "every property"
                        : design.property(propertyId).name()) + ")";
    }
}
