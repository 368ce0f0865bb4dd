package interlab.agreement;

import interlab.practices.MethodPrecision;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.sheets.MeansRow;
import interlab.statistics.d6708.MaterialMean;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What a comparison takes from one property of a study (6.1). Nothing in it tells one laboratory from another.
 *
 * @param convention how the precision was arrived at, where that is our own choice; otherwise empty
 */
public record StudyMeans(List<Mean> materials, Reproducibility reproducibility, String convention) {
    private static final Set<String> POOLED = Set.of("e691", "c802");

    /** The standard error is 0 where Eq 3 gives none. */
    public record Mean(String material, int laboratories, double mean, double standardError) {
        public String shown() {
            return Digits.forErrors(DoubleStream.of(standardError > 0 ? standardError : 1))
                    .show(mean);
        }
    }

    public static Optional<StudyMeans> of(Practice practice, PropertyAnalysis analysis) {
        String convention = POOLED.contains(practice.id())
                ? practice.designation()
                        + " states precision material by material. By a convention of Interlab, not of D6708, the standard deviations were pooled into one power of the level, R is 2.8 times that of reproducibility, and the degrees of freedom are the laboratories less one, summed over the materials."
                : "";
        return analysis.methodPrecision().map(precision -> of(precision, convention));
    }

    static StudyMeans of(MethodPrecision precision, String convention) {
        return new StudyMeans(
                precision.materials().stream()
                        .filter(level -> !level.cells().isEmpty())
                        .map(StudyMeans::mean)
                        .toList(),
                new Reproducibility(Math.max(1, precision.reproducibilityDf()), precision.reproducibility()),
                convention);
    }

    private static Mean mean(MethodPrecision.Level level) {
        MaterialMean mean = MaterialMean.of(level.cells(), level.repeatabilitySd(), level.reproducibilitySd());
        boolean usable = mean.variance() > 0 && Double.isFinite(mean.variance());
        return new Mean(level.material(), level.cells().size(), mean.mean(), usable ? Math.sqrt(mean.variance()) : 0);
    }

    public static MeansRow match(String material, Mean x, Mean y) throws IncomparableException {
        if (x.standardError() == 0 || y.standardError() == 0) {
            throw new IncomparableException(
                    "Material " + material + " has no standard error by method " + (x.standardError() == 0 ? "X" : "Y")
                            + ": Eq 3 is not above zero, because the study shows no scatter at this level or its repeatability exceeds its reproducibility. Leave the material out, or look into that study’s precision.");
        }
        return new MeansRow(material, x.mean(), x.standardError(), y.mean(), y.standardError());
    }

    /** Changes with the figures, but not with the last bits of their arithmetic. */
    public String fingerprint() {
        return materials.stream()
                .map(each -> String.format(
                        Locale.ROOT,
                        "%s %d %.12e %.6e",
                        each.material(),
                        each.laboratories(),
                        each.mean(),
                        each.standardError()))
                .collect(Collectors.joining("\n", reproducibility.describe("x") + "\n", ""));
    }
}
