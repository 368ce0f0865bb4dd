package interlab.practices.d2777;

import interlab.practices.Datum;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Sample;
import interlab.practices.Sample.Kind;
import interlab.practices.StatementBasis;
import interlab.practices.StatementProse;
import interlab.practices.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The words of a statement (12.1, 12.2). The figures stay in the tables. */
record StatementDraft(String practice, StatementBasis basis, List<PropertyAnalysis> analyses) {
    /** 13.2. The number follows in the next sentence. */
    private static final String FILING = " To see the supporting data, ask ASTM Headquarters for the research report.";

    StatementProse prose() {
        List<String> limited = analyses.stream()
                .map(PropertyAnalysis::data)
                .filter(data -> Form.of(data) == Form.SINGLE_OPERATOR)
                .map(PropertyData::name)
                .toList();
        boolean onlySingle = !limited.isEmpty() && limited.size() == analyses.size();
        String except = limited.isEmpty() ? "" : " It is not stated for " + Wording.series(limited) + ".";
        return new StatementProse(
                origin() + limits(limited, onlySingle) + FILING,
                "The single-operator standard deviation describes the scatter of results that one analyst obtains in"
                        + " one laboratory. It was estimated from the differences between each laboratory’s two results"
                        + " on a pair of samples, and is tabulated for each pair.",
                onlySingle
                        ? "No overall standard deviation is stated, because the laboratories could not be given"
                                + " uniform samples."
                        : "The overall standard deviation describes the scatter of single results from different"
                                + " laboratories. It is tabulated for each sample." + except,
                "These figures were found in the matrices and at the concentrations of this study. In another matrix,"
                        + " the test method may show a different precision and bias. Users should check its"
                        + " performance in the matrix that they analyze.",
                onlySingle
                        ? "No bias is stated, because the study had no uniform samples of known concentration."
                        : "Bias is the difference between a sample’s mean, less any background of its matrix, and the"
                                + " true value. It is tabulated in percent of the true value, beside the recovery."
                                + except);
    }

    private String origin() {
        Set<String> reporting = new HashSet<>();
        Set<String> used = new HashSet<>();
        Set<String> matrices = new TreeSet<>(NaturalOrder.INSTANCE);
        for (PropertyAnalysis analysis : analyses) {
            for (Datum result : analysis.data().results()) {
                Sample sample = Results.sample(analysis.data(), result.material());
                if (sample.kind() == Kind.PAIRED) {
                    reporting.add(result.laboratory());
                    if (result.usable()) {
                        used.add(result.laboratory());
                        matrices.add(sample.matrix());
                    }
                }
            }
        }
        matrices.remove("");
        String text = "A collaborative study of "
                + (basis.testMethod().isBlank()
                        ? "this test method"
                        : basis.testMethod().strip()) + " was held in "
                + basis.year() + (basis.imported() ? ", and its data were analyzed" : ", designed and analyzed")
                + " according to " + practice + ". Results came from "
                + Wording.laboratories(reporting.size())
                + (used.size() < reporting.size() ? ", of which " + used.size() + " gave usable data" : "")
                + ". The samples were arranged in Youden pairs, that is, two of similar or equal concentration, and"
                + " each laboratory analyzed each sample once.";
        if (!matrices.isEmpty()) {
            text += (matrices.size() == 1 ? " The matrix was " : " The matrices were ")
                    + Wording.series(List.copyOf(matrices)) + ".";
        }
        text += matrices.stream()
                .filter(basis.preparations()::containsKey)
                .map(matrix -> " The samples in " + matrix + " were prepared as follows: "
                        + ShortForms.sentence(basis.preparations().getOrDefault(matrix, "")))
                .collect(Collectors.joining());
        return basis.testResult().isBlank()
                ? text
                : text + " A test result is defined as follows: " + ShortForms.sentence(basis.testResult());
    }

    private String limits(List<String> limited, boolean onlySingle) {
        String text = "";
        if (!limited.isEmpty()) {
            text = (onlySingle ? " Uniform" : " For " + Wording.series(limited) + ", uniform")
                    + " samples could not be supplied, so the study is limited to single-operator precision, as 1.3.2"
                    + " of the practice allows.";
        }
        if (!basis.scaledDown().isEmpty()) {
            text += " A full study was not feasible, so this one is scaled down under 1.3, on these grounds: "
                    + basis.scaledDown().stream().map(ShortForms::sentence).collect(Collectors.joining(" "));
        }
        if (!basis.exemptions().isEmpty()) {
            text += " The study departs from the practice with the committee’s exemption under 1.5, on these grounds: "
                    + basis.exemptions().stream().map(ShortForms::sentence).collect(Collectors.joining(" "));
        }
        return text;
    }
}
