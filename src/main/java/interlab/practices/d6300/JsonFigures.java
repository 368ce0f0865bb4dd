package interlab.practices.d6300;

import interlab.practices.Figures;
import interlab.practices.Screening;
import interlab.statistics.Bias;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.d6300.LevelRegression;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.PrecisionLimit;
import interlab.statistics.d6300.Suspect;
import interlab.statistics.d6300.Trial;
import interlab.statistics.d6300.TwoWayAnova;
import interlab.statistics.d6300.Variance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The unrounded figures under the names of the JSON contract. */
record JsonFigures(Evaluation study, List<Level> levels) {
    Map<String, @Nullable Object> all() {
        Estimates estimates = study.estimates();
        ScaleChoice scales = study.scales();
        boolean automatic = study.data().setting().judgment().automatic();
        Set<Observation> kept = Set.copyOf(study.kept());
        List<Screening.Step> steps = study.steps().described();
        return new Figures()
                .with("name", study.data().name())
                .with("transformation", scales.between().spec())
                .with("repeatabilityTransformation", scales.within().spec())
                .with("regression", regression(scales.regression()))
                .with("steps", steps.stream().map(this::step).toList())
                .with(
                        "rejected",
                        study.steps().dropped().stream()
                                .filter(result -> automatic || !kept.contains(result))
                                .map(JsonFigures::result)
                                .toList())
                .with("anova", anova(estimates.anova()))
                .with("repeatability", limit(estimates.repeatability(), Intervals.within(estimates.repeatability())))
                .with("reproducibility", limit(estimates.reproducibility(), new Intervals(study).reproducibility()))
                .with(
                        "determinability",
                        estimates.determinability() == null
                                ? null
                                : limit(estimates.determinability(), Intervals.within(estimates.determinability())))
                .with("materials", levels.stream().map(this::material).toList())
                .toMap();
    }

    private static @Nullable Object regression(@Nullable LevelRegression fit) {
        return fit == null
                ? null
                : new Figures()
                        .with("slope", fit.slope().estimate())
                        .with("standardError", fit.slope().standardError())
                        .with("df", fit.df())
                        .with("slopesDiffer", fit.slopesDiffer())
                        .toMap();
    }

    private Object step(Screening.Step step) {
        Trial trial = study.steps().all().get(step.number() - 1).trial();
        Suspect suspect = trial.suspect();
        return new Figures()
                .with("step", step.number())
                .with("test", word(trial.stage()))
                .with("laboratory", suspect.laboratory().isEmpty() ? null : suspect.laboratory())
                .with("material", suspect.sample().isEmpty() ? null : suspect.sample())
                .with("replicate", suspect.replicate() == 0 ? null : suspect.replicate())
                .with("statistic", Estimates.finite(trial.statistic()))
                .with("critical", trial.critical())
                .with("outcome", word(step.standing()))
                .toMap();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Object result(Observation result) {
        return new Figures()
                .with("laboratory", result.laboratory())
                .with("material", result.sample())
                .with("replicate", result.replicate())
                .toMap();
    }

    private static Object anova(@Nullable TwoWayAnova anova) {
        return new Figures()
                .with("laboratories", source(anova == null ? null : anova.laboratories()))
                .with("interaction", source(anova == null ? null : anova.interaction()))
                .with("repeats", source(anova == null ? null : anova.repeats()))
                .with("f", anova == null ? null : anova.ratio())
                .with("fCritical", anova == null ? null : anova.criticalRatio())
                .with("alpha", anova == null ? null : anova.alpha())
                .with("beta", anova == null ? null : anova.beta())
                .with("gamma", anova == null ? null : anova.gamma())
                .toMap();
    }

    private static Object source(@Nullable Variance source) {
        return new Figures()
                .with("df", source == null ? null : source.df())
                .with("sumOfSquares", source == null ? null : source.sumOfSquares())
                .with("meanSquare", source == null ? null : source.value())
                .toMap();
    }

    private static Object limit(@Nullable PrecisionLimit limit, @Nullable ConfidenceInterval interval) {
        return new Figures()
                .with("coefficient", limit == null ? null : limit.limit().coefficient())
                .with("df", limit == null ? null : limit.df())
                .with("equation", limit == null ? null : limit.limit().formula("x"))
                .with("interval", Figures.of(interval))
                .toMap();
    }

    private Object material(Level level) {
        Bias bias = level.bias(study.data());
        return new Figures()
                .with("material", level.material())
                .with("laboratories", level.cells().size())
                .with("mean", level.mean())
                .with("repeatabilityLimit", Estimates.at(study.estimates().repeatability(), level.mean()))
                .with("reproducibilityLimit", Estimates.at(study.estimates().reproducibility(), level.mean()))
                .with("bias", bias == null ? null : Figures.of(bias))
                .toMap();
    }
}
