package interlab.practices.d6300;

import interlab.practices.Scales;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.LevelRegression;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.ResultArray;
import interlab.statistics.d6300.SampleSpread;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The transformations in use, and what the level regression says about them (7.2).
 *
 * @param spreads of the untransformed results
 * @param regression on ln m
 * @param unusable why the regression's suggestion cannot take these results, as a clause; otherwise empty
 */
record ScaleChoice(
        List<SampleSpread> spreads,
        @Nullable LevelRegression regression,
        Transformation suggested,
        String unusable,
        Scales chosen,
        Transformation within,
        Transformation between) {

    static ScaleChoice of(Results results, List<Observation> tested, Scales chosen) {
        List<SampleSpread> spreads = new ResultArray(tested, Transformation.NONE)
                .spreads().stream()
                        .sorted(Comparator.comparingDouble(SampleSpread::mean))
                        .toList();
        LevelRegression regression =
                LevelRegression.of(spreads, Transformation.NONE).orElse(null);
        Transformation fitted = regression == null ? Transformation.NONE : regression.suggestion();
        String unusable = Math.abs(fitted.b()) > Transformation.STEEPEST
                ? "a slope of " + Math.round(fitted.b())
                        + " is too steep for a power of the level, as happens over a narrow range"
                : results.outside(fitted);
        Transformation suggested = unusable.isEmpty() ? fitted : Transformation.NONE;
        Transformation between = chosen.common().isEmpty() ? suggested : Transformation.parse(chosen.common());
        Transformation within =
                chosen.repeatability().isEmpty() ? between : Transformation.parse(chosen.repeatability());
        return new ScaleChoice(spreads, regression, suggested, unusable, chosen, within, between);
    }

    boolean automatic() {
        return chosen.common().isEmpty();
    }

    boolean separate() {
        return !within.equals(between);
    }

    String origin() {
        if (!automatic()) {
            return "In place of the suggestion, which is " + name(suggested);
        }
        return regression == null || !unusable.isEmpty()
                ? "For want of a usable regression"
                : "From the regression below";
    }

    List<Transformation> inUse() {
        return Stream.of(between, within).distinct().toList();
    }

    /** From D alone and from d alone, where their slopes differ and each can be fitted. */
    Optional<Scales> separateSuggestion() {
        if (regression == null || !regression.slopesDiffer()) {
            return Optional.empty();
        }
        return alone(LevelRegression.LABORATORIES)
                .flatMap(forR -> alone(LevelRegression.REPEATS)
                        .filter(forRepeats -> !forRepeats.equals(forR))
                        .map(forRepeats -> new Scales(forR, forRepeats, "")));
    }

    private Optional<String> alone(int dummy) {
        return LevelRegression.alone(spreads, Transformation.NONE, dummy)
                .map(LevelRegression::suggestion)
                .filter(scale -> Math.abs(scale.b()) <= Transformation.STEEPEST)
                .map(Transformation::spec);
    }

    static String name(Transformation scale) {
        return scale.equals(Transformation.NONE)
                ? "none"
                : scale.formula() + ", for scatter in proportion to " + scale.shapeFormula("x");
    }

    String describe() {
        return separate() ? name(within) + " for r, and " + name(between) + " for R" : name(between);
    }
}
