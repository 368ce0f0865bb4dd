package interlab.practices.e691;

import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.practices.StatementBasis;
import interlab.practices.StatementProse;
import interlab.practices.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The words of a statement. Figures stay in the tables, where editing the prose cannot set them at odds. */
record StatementDraft(String practice, StatementBasis basis, List<PropertyAnalysis> analyses) {
    StatementProse prose() {
        String table = analyses.size() > 1 ? "the precision table for each property" : "the precision table";
        return new StatementProse(
                origin(),
                "When one operator tests the same material twice in close succession, in one laboratory and with the"
                        + " same apparatus, the two test results are expected to differ by no more than the"
                        + " repeatability limit r in about 95 % of cases. The values of r are in " + table + ".",
                "When two laboratories, each with its own operator and apparatus, obtain one test result each on the"
                        + " same material, the two are expected to differ by no more than the reproducibility limit R"
                        + " in about 95 % of cases. The values of R are in " + table + ".",
                "These limits are estimates from one study of limited size, and the 95 % is approximate. In practice"
                        + " they may be exceeded noticeably more or less often than 1 time in 20, above all on"
                        + " materials or at levels unlike those studied. Where a decision calls for more certainty,"
                        + " the laboratories concerned need a study of their own on the material in question.",
                bias());
    }

    private String origin() {
        long reporting = distinct(Datum::laboratory, result -> true);
        long used = distinct(Datum::laboratory, StatementDraft::used);
        long materials = distinct(Datum::material, result -> true);
        long materialsUsed = distinct(Datum::material, StatementDraft::used);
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

    private String bias() {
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

    private static boolean used(Datum result) {
        return !result.excluded() && result.value() != null;
    }

    private static String sentence(String words) {
        return words.endsWith(".") ? words : words + ".";
    }
}
