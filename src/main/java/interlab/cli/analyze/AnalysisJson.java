package interlab.cli.analyze;

import interlab.Version;
import interlab.practices.Figures;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The analysis for scripts. */
final class AnalysisJson {
    private AnalysisJson() {}

    static Map<String, @Nullable Object> of(
            Practice practice, Exclusions exclusions, List<String> unread, List<PropertyAnalysis> analyses) {
        return new Figures()
                .with("practice", practice.id())
                .with("version", Version.CURRENT)
                .with("excluded", exclusions.patterns())
                .with(
                        "warnings",
                        Stream.concat(unread.stream(), analyses.stream().flatMap(AnalysisJson::warnings))
                                .toList())
                .with(
                        "properties",
                        new JsonOutput.Parts(analyses.stream()
                                .<Supplier<Map<String, @Nullable Object>>>map(analysis -> analysis::figures)
                                .toList()))
                .toMap();
    }

    private static Stream<String> warnings(PropertyAnalysis analysis) {
        String property = analysis.data().name();
        return analysis.warnings().stream().map(warning -> property.isEmpty() ? warning : property + ": " + warning);
    }
}
