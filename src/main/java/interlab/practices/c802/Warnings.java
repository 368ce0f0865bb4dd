package interlab.practices.c802;

import interlab.practices.BiasTable;
import interlab.practices.MaterialData;
import interlab.practices.TestResults;
import interlab.practices.Wording;
import interlab.statistics.c802.Constancy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reader must know before trusting the figures, and what bars a statement. */
record Warnings(Study study, Statement statement) {
    private static final String NOTHING_LEFT = "There are no results to analyze. Enter some, or withdraw an exclusion.";

    /** Our own threshold. With ten laboratories, chance alone seldom sets two deviations this far apart. */
    private static final int UNEVEN = 3;

    List<String> all() {
        List<Material> materials = study.materials();
        List<String> warnings = new ArrayList<>(materials.isEmpty() ? List.of(NOTHING_LEFT) : size());
        study.missing().warning().ifPresent(warnings::add);
        Wording.about(
                        study.reported().stream()
                                .map(Material::reported)
                                .filter(MaterialData::excluded)
                                .map(MaterialData::name),
                        "all results are excluded, so no figures are given")
                .ifPresent(warnings::add);
        MaterialData.qualifiedWarning(materials.stream().map(Material::reported).toList())
                .ifPresent(warnings::add);
        incomplete().ifPresent(warnings::add);
        Stream.of(Gap.values()).forEach(gap -> gap.about(materials).ifPresent(warnings::add));
        Wording.about(
                        materials.stream()
                                .filter(material ->
                                        material.erratic(study.missing().replicates()))
                                .map(Material::name),
                        "the variances disagree even without the flagged laboratory. If they are erratic throughout, do not exclude one after another: put the statement on hold and look into the test method (8.2.2.3)")
                .ifPresent(warnings::add);
        if (study.missing().replicates() == 2) {
            warnings.add(
                    "With 2 replicates, Hartley’s ratio has no critical value, and no variance is judged too small (Table 5).");
        }
        warnings.addAll(BiasTable.warnings(study.biases()));
        warnings.addAll(statement.obstacles());
        statement.bands().forEach(band -> uneven(band).ifPresent(warnings::add));
        if (statement.bands().size() > 1
                || statement.bands().stream().anyMatch(band -> band.form().maximum())) {
            warnings.add(
                    "The statement uses separate groups or a maximum. The need for either often points to a fault in the study or the test method, and a statement of erratic precision can mislead (Note 7).");
        }
        return List.copyOf(warnings);
    }

    List<String> obstacles() {
        if (study.materials().isEmpty()) {
            return List.of(NOTHING_LEFT);
        }
        return Stream.concat(
                        Stream.of(Gap.values())
                                .filter(Gap::barsStatement)
                                .flatMap(gap -> gap.about(study.materials()).stream()),
                        statement.obstacles().stream())
                .toList();
    }

    private List<String> size() {
        List<String> warnings = new ArrayList<>();
        Wording.about(
                        study.measured().stream()
                                .filter(material -> material.cells().size() < C802.LABORATORIES)
                                .map(Material::name),
                        "fewer than the 10 laboratories that the practice recommends have usable results, so multilaboratory precision is poorly known (4.2)")
                .ifPresent(warnings::add);
        int laboratories = study.laboratories().size();
        int replicates = study.missing().replicates();
        if (laboratories > 1 && replicates < DesignRules.replicatesFor(laboratories)) {
            warnings.add("With " + laboratories + " laboratories, the practice recommends "
                    + DesignRules.replicatesFor(laboratories)
                    + " test results per material from each, and the study has " + replicates + " (7.4.1).");
        }
        if (study.materials().size() < 3) {
            warnings.add("The study has " + Wording.count(study.materials().size(), "material", "materials")
                    + ". The practice recommends at least 3, to show how precision depends on the level (5.2).");
        }
        return warnings;
    }

    private Optional<String> incomplete() {
        TestResults results = new TestResults(study.property());
        List<MaterialData> reported =
                study.materials().stream().map(Material::reported).toList();
        return Wording.about(
                reported.stream()
                        .filter(material -> results.incomplete(material) > 0)
                        .map(MaterialData::name),
                Wording.count(
                                reported.stream().mapToLong(results::incomplete).sum(),
                                "test result is the average",
                                "test results are averages")
                        + " of fewer than " + results.size()
                        + " determinations, because some are missing, excluded or qualified. Such an average scatters more, so ask for a retest if one can be had (7.2.1)");
    }

    private Optional<String> uneven(Band band) {
        Form form = band.form();
        if (form.maximum()
                || form.misfit(band.materials()).isPresent()
                || !Constancy.variesBeyond(UNEVEN, form.ofEach(band.materials()))) {
            return Optional.empty();
        }
        return Wording.about(
                band.materials().stream().map(Material::name),
                "the statement takes " + form.symbol("1s")
                        + " as constant, but it varies more than threefold between them. Look at the plots against level, and consider another form or separate groups (8.4)");
    }
}
