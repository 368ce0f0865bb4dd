package interlab.practices.e691;

import interlab.practices.BiasTable;
import interlab.practices.Datum;
import interlab.practices.MaterialData;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.e691.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a reader must know before trusting the figures, and what bars a statement. Materials in the same plight share
 * a sentence.
 *
 * @param materials those still in the study
 * @param dropped those whose results are all excluded
 */
record Warnings(PropertyData property, List<Material> materials, List<Material> dropped) {
    private static final String NOTHING_LEFT = "There are no results to analyze.";

    List<String> all() {
        List<String> warnings = new ArrayList<>();
        if (materials.isEmpty()) {
            warnings.add(NOTHING_LEFT);
        }
        warnings.addAll(tooFewLaboratories());
        discarded().ifPresent(warnings::add);
        about(dropped, material -> true, "all results are excluded, so no figures are given")
                .ifPresent(warnings::add);
        MaterialData.qualifiedWarning(materials.stream().map(Material::data).toList())
                .ifPresent(warnings::add);
        unbalanced(materials).ifPresent(warnings::add);
        for (Gap gap : Gap.values()) {
            about(materials, material -> material.statistics().gaps().contains(gap), gap.reason())
                    .ifPresent(warnings::add);
        }
        warnings.addAll(BiasTable.warnings(BiasTable.byMaterial(materials, Material::name, Material::bias)));
        return List.copyOf(warnings);
    }

    List<String> obstacles() {
        if (materials.isEmpty()) {
            return List.of(NOTHING_LEFT);
        }
        Optional<String> unreplicated = about(
                materials,
                material -> material.statistics().gaps().contains(Gap.NO_REPLICATES),
                "no laboratory has more than one usable result, so repeatability and reproducibility cannot be stated");
        return Stream.concat(tooFewLaboratories().stream(), unreplicated.stream())
                .toList();
    }

    static Optional<String> unbalanced(List<Material> materials) {
        return about(
                materials,
                material -> !material.statistics().anova().balanced(),
                "the laboratories have unequal numbers of results, so the unbalanced form of the formulas was used");
    }

    private List<String> tooFewLaboratories() {
        List<String> sentences = new ArrayList<>();
        for (int count = 0; count < E691.FEWEST_LABORATORIES; count++) {
            int laboratories = count;
            String have = count == 0
                    ? "no laboratory has"
                    : "only " + Wording.count(count, "laboratory has", "laboratories have");
            about(
                            materials,
                            material -> material.laboratories() == laboratories,
                            have + " usable results, and a precision statement needs at least "
                                    + E691.FEWEST_LABORATORIES + " (9.1.2)")
                    .ifPresent(sentences::add);
        }
        return sentences;
    }

    private Optional<String> discarded() {
        long excluded = property.results().stream().filter(Datum::excluded).count();
        int reported = property.results().size();
        if (excluded * 100 <= reported * 5L) {
            return Optional.empty();
        }
        return Optional.of(excluded + " of " + Wording.count(reported, "result", "results") + " ("
                + new Rounding(1).show(100.0 * excluded / reported) + " %) " + (excluded == 1 ? "is" : "are")
                + " excluded. Beyond 5 %, the figures tend to look better than the method is in everyday use (19.2).");
    }

    private static Optional<String> about(List<Material> materials, Predicate<Material> applies, String remark) {
        return Wording.about(materials.stream().filter(applies).map(Material::name), remark);
    }
}
