package interlab.agreement;

import interlab.practices.Figures;
import interlab.statistics.d6708.Assessment;
import interlab.statistics.d6708.BetweenMethods;
import interlab.statistics.d6708.LineFit;
import interlab.statistics.d6708.Significance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A comparison for scripts. */
final class AgreementFigures {
    private AgreementFigures() {}

    static Map<String, @Nullable Object> of(Agreement agreement, List<Prediction> predictions) {
        Assessment assessment = agreement.assessment;
        Optional<LineFit> chosen = assessment.chosen();
        Figures fits = new Figures();
        assessment
                .lines()
                .ifPresent(lines -> lines.fits()
                        .forEach(fit -> fits.with(
                                fit.correction().code(),
                                new Figures()
                                        .with("a", fit.a())
                                        .with("b", fit.b())
                                        .with("css", fit.css())
                                        .toMap())));
        return new Figures()
                .with("outcome", agreement.outcome())
                .with("conclusion", agreement.headline())
                .with("unconfirmed", agreement.unconfirmed())
                .with("correction", chosen.map(fit -> fit.correction().code()).orElse(null))
                .with("a", chosen.map(LineFit::a).orElse(null))
                .with("b", chosen.map(LineFit::b).orElse(null))
                .with("fits", fits.toMap())
                .with("tests", tests(assessment))
                .with(
                        "correlation",
                        assessment.lines().map(Assessment.Lines::correlation).orElse(null))
                .with(
                        "inflation",
                        agreement.between.map(BetweenMethods::inflation).orElse(null))
                .with("practicalBias", agreement.inputs.practicalBias())
                .with("largestCorrection", agreement.largestCorrection().orElse(null))
                .with("materials", agreement.inputs.means())
                .with(
                        "residuals",
                        chosen.map(fit -> assessment.pairs().stream()
                                        .map(fit::residual)
                                        .toList())
                                .orElse(List.of()))
                .with(
                        "predictions",
                        predictions.stream()
                                .map(each -> new Figures()
                                        .with("x", each.x())
                                        .with("y", each.y())
                                        .with("reproducibility", each.reproducibility())
                                        .with("low", each.low())
                                        .with("high", each.high())
                                        .toMap())
                                .toList())
                .toMap();
    }

    private static Map<String, @Nullable Object> tests(Assessment assessment) {
        Map<String, Significance> tests = new LinkedHashMap<>();
        tests.put("spreadX", assessment.x().test());
        tests.put("spreadY", assessment.y().test());
        assessment.lines().ifPresent(lines -> tests.put("correlated", lines.correlated()));
        assessment.choice().ifPresent(choice -> {
            tests.put("anyCorrection", choice.selection().any());
            if (choice.selection().any().significant()) {
                tests.put("firstTerm", choice.selection().firstTerm());
                tests.put("secondTerm", choice.selection().secondTerm());
            }
            tests.put("sampleSpecificBiases", choice.biases());
            tests.put("notNormal", choice.notNormal());
        });
        Figures figures = new Figures();
        tests.forEach((name, test) -> figures.with(
                name,
                new Figures()
                        .with("statistic", test.statistic())
                        .with("critical", test.critical())
                        .with("significant", test.significant())
                        .toMap()));
        return figures.toMap();
    }
}
