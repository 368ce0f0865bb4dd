package interlab.practices;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The paragraphs of a statement that read the same under every practice with replicated results. */
public record StatementParts(String practice, StatementBasis basis, List<PropertyAnalysis> analyses) {
    public String origin() {
        long reporting = distinct(Datum::laboratory, result -> true);
        long used = distinct(Datum::laboratory, Datum::usable);
        long materials = distinct(Datum::material, result -> true);
        long materialsUsed = distinct(Datum::material, Datum::usable);
        String text = "In " + basis.year() + ", " + Wording.laboratories(reporting) + " tested "
                + Wording.count(materials, "material", "materials") + " by "
                + (basis.testMethod().isBlank()
                        ? "this test method"
                        : basis.testMethod().strip())
                + " in an interlaboratory study. Each laboratory was asked for "
                + Wording.count(basis.replicates(), "test result", "test results") + " per material.";
        if (!basis.testResult().isBlank()) {
            text += " One test result is defined as follows: "
                    + sentence(basis.testResult().strip());
        }
        text += " The data were analyzed according to " + practice + ".";
        if (used < reporting || materialsUsed < materials) {
            text += " The figures rest on the results of " + Wording.laboratories(used) + " on "
                    + Wording.count(materialsUsed, "material", "materials") + ".";
        }
        return text;
    }

    public String bias() {
        List<Integer> rows = analyses.stream()
                .flatMap(analysis -> analysis.biasTable().stream())
                .map(table -> table.rows().size())
                .toList();
        if (rows.isEmpty()) {
            return "Bias is not stated, because the figures come from materials that have no accepted reference value to compare"
                    + " with.";
        }
        int materials = analyses.stream()
                .mapToInt(analysis -> analysis.precision().size())
                .sum();
        return (rows.size() > 1 ? "The bias tables compare" : "The bias table compares")
                + " the study’s averages with the accepted reference values. Where the 95 % interval excludes zero, the"
                + " study found a bias; elsewhere, any bias was too small for this study to detect."
                + (rows.stream().mapToInt(Integer::intValue).sum() < materials
                        ? " No bias is stated where there was no reference value."
                        : "");
    }

    private long distinct(Function<Datum, String> name, Predicate<Datum> counts) {
        return analyses.stream()
                .flatMap(analysis -> analysis.data().results().stream())
                .filter(counts)
                .map(name)
                .distinct()
                .count();
    }

    private static String sentence(String words) {
        return words.endsWith(".") ? words : words + ".";
    }
}
