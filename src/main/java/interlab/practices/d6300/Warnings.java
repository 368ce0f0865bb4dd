package interlab.practices.d6300;

import interlab.practices.BiasTable;
import interlab.practices.MaterialData;
import interlab.practices.Scales;
import interlab.practices.TestResults;
import interlab.practices.Wording;
import interlab.statistics.Decimals;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.LevelRegression;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.PrecisionLimit;
import interlab.statistics.d6300.SampleCount;
import interlab.statistics.d6300.SampleSpread;
import interlab.statistics.d6300.TwoWayAnova;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Why a figure is missing, and what else deserves attention. */
record Warnings(Evaluation study, List<Level> levels) {
    private static final int CHECKED_LEVELS = 100;
    private static final String UNCONFIRMED =
            " is unconfirmed: it could not be compared with the text of the practice.";

    List<String> obstacles() {
        Estimates estimates = study.estimates();
        if (!study.refusal().isEmpty()) {
            return List.of(study.refusal());
        } else if (estimates.repeatability() == null) {
            return List.of("No laboratory has two usable results on a material, so neither r nor R can be computed.");
        } else if (estimates.reproducibility() == null) {
            return List.of(
                    "R cannot be computed. It needs at least 2 laboratories that both have results on the same 2 materials.");
        } else if (estimates.repeatability().variance().value() == 0) {
            return List.of(
                    "The two results of every pair that counts are equal, so r comes out as zero. Retain any pair that was rejected only for differing, or ask the laboratories for more digits.");
        }
        return List.of();
    }

    List<String> all() {
        List<String> warnings = new ArrayList<>(obstacles());
        MaterialData.qualifiedWarning(MaterialData.of(study.data())).ifPresent(warnings::add);
        if (study.refusal().isEmpty()) {
            transformation(warnings);
            warnings.addAll(study.steps().warnings());
            size(warnings);
            components(warnings);
            determinations(warnings);
            warnings.addAll(BiasTable.warnings(
                    BiasTable.byMaterial(levels, Level::material, level -> level.bias(study.data()))));
        }
        return warnings;
    }

    private void transformation(List<String> warnings) {
        ScaleChoice scales = study.scales();
        LevelRegression regression = scales.regression();
        if (scales.automatic() && regression == null) {
            warnings.add(
                    Wording.about(
                                    scales.spreads().stream()
                                            .filter(each -> each.mean() <= 0)
                                            .map(SampleSpread::sample),
                                    "the average is not above zero, so the regression on its logarithm is impossible and the results are not transformed."
                                            + " If precision depends on level, choose a transformation with an offset B0")
                            .orElse(
                                    "The regression on level is impossible: it needs three materials at different levels, with some variation. The results are not transformed."));
        } else if (scales.automatic() && !scales.unusable().isEmpty()) {
            warnings.add("Precision depends on level, but the results are not transformed, because " + scales.unusable()
                    + ". Choose a transformation with an offset B0, or one for a bounded scale.");
        }
        if (regression != null && regression.slopesDiffer() && !scales.separate()) {
            warnings.add(
                    "D and d follow the level differently (b₃ is significant), so r and R may need separate transformations."
                            + scales.separateSuggestion()
                                    .map(each -> " Fitted alone they give " + each.repeatability() + " for r and "
                                            + each.common() + " for R.")
                                    .orElse("")
                            + " These figures use one for both.");
        }
        if (regression != null && study.kept().size() < study.results().tested().size()) {
            ScaleChoice again = ScaleChoice.of(study.results(), study.kept(), Scales.AUTOMATIC);
            if (again.regression() != null
                    && !again.suggested().equals(scales.suggested())
                    && !again.suggested().equals(scales.between())) {
                warnings.add("Without the rejected results, the regression suggests the transformation "
                        + again.suggested().formula() + " in place of "
                        + scales.suggested().formula() + ". The tests may have to be run again on that (7.7).");
            }
        }
        if (scales.separate()) {
            warnings.add("r and R have separate transformations. That procedure" + UNCONFIRMED);
        }
        if (scales.inUse().stream()
                .anyMatch(scale -> scale.offset() != 0 || scale.family().compareTo(Transformation.Family.POWER) > 0)) {
            warnings.add("The transformation follows from Eq 2, but its place among the practice’s listed forms"
                    + UNCONFIRMED);
        }
    }

    private void size(List<String> warnings) {
        long laboratories =
                study.kept().stream().map(Observation::laboratory).distinct().count();
        if (laboratories < D6300.FEWEST_LABORATORIES) {
            warnings.add("The figures rest on " + Wording.laboratories(laboratories)
                    + ". The practice asks for at least 5 (6.4.1).");
        }
        if (levels.size() < StudySize.FOR_A_TREND && !study.scales().between().equals(Transformation.NONE)) {
            warnings.add("The figures rest on " + Wording.count(levels.size(), "material", "materials")
                    + ". Where precision depends on level, the practice asks for at least 5 (6.4.2).");
        }
        degrees("Repeatability", study.estimates().repeatability()).ifPresent(warnings::add);
        degrees("Reproducibility", study.estimates().reproducibility()).ifPresent(warnings::add);
    }

    private static Optional<String> degrees(String name, @Nullable PrecisionLimit limit) {
        return Optional.ofNullable(limit)
                .filter(each -> each.df() < SampleCount.DEGREES_OF_FREEDOM)
                .map(each -> name + " has " + Wording.count(each.df(), "degree", "degrees")
                        + " of freedom. The practice asks for at least 30 (6.4.2), so the limit is uncertain.");
    }

    private void components(List<String> warnings) {
        TwoWayAnova anova = study.estimates().anova();
        if (anova == null) {
            return;
        }
        if (anova.biasBetweenLaboratories()) {
            warnings.add(
                    "There is bias between laboratories: some are high or low on all materials (8.2.4.1). R includes it. The method may need further standardization.");
        }
        Map.of("interaction", anova.interactionComponent(), "laboratories", anova.laboratoriesComponent())
                .entrySet()
                .stream()
                .filter(component -> component.getValue() < 0)
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(
                        name -> warnings.add(
                                "The " + name
                                        + " component of variance is negative, as happens by chance when it is small. It enters R as it is."));
        BigDecimal low = levels.get(0).mean();
        BigDecimal step = Decimals.divide(levels.get(levels.size() - 1).mean().subtract(low), CHECKED_LEVELS);
        long below = IntStream.rangeClosed(0, CHECKED_LEVELS)
                .mapToObj(i -> low.add(Decimals.times(step, i)))
                .filter(this::inverted)
                .count();
        if (below > 0) {
            warnings.add("R is smaller than r " + (below > CHECKED_LEVELS ? "at every level" : "over part of the range")
                    + ", which cannot be true of the method. Check the transformation and the results.");
        }
    }

    private boolean inverted(BigDecimal level) {
        BigDecimal within = Estimates.at(study.estimates().repeatability(), level);
        BigDecimal between = Estimates.at(study.estimates().reproducibility(), level);
        return within != null && between != null && between.compareTo(within) < 0;
    }

    private void determinations(List<String> warnings) {
        TestResults results = new TestResults(study.data());
        if (!results.averaged()) {
            return;
        }
        long incomplete = MaterialData.of(study.data()).stream()
                .mapToLong(results::incomplete)
                .sum();
        if (incomplete > 0) {
            warnings.add(Wording.count(incomplete, "test result is", "test results are") + " the average of fewer than "
                    + results.size() + " determinations.");
        }
        warnings.add(
                study.estimates().determinability() == null
                        ? "Determinability cannot be computed. It needs test results with two determinations, all within the transformation’s range."
                        : "Determinability is computed as r is, on the determinations within each test result. That step"
                                + UNCONFIRMED);
    }
}
