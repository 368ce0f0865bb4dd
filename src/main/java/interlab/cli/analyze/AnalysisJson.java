package interlab.cli.analyze;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import interlab.Version;
import interlab.practices.Figures;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The analysis for scripts. */
final class AnalysisJson {
    private AnalysisJson() {}

    static String of(Practice practice, Exclusions exclusions, List<String> unread, List<PropertyAnalysis> analyses) {
        Figures whole = new Figures()
                .with("practice", practice.id())
                .with("version", Version.CURRENT)
                .with("excluded", exclusions.patterns())
                .with(
                        "warnings",
                        Stream.concat(unread.stream(), analyses.stream().flatMap(AnalysisJson::warnings))
                                .toList())
                .with(
                        "properties",
                        analyses.stream().map(PropertyAnalysis::figures).toList());
        try {
            return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(whole.toMap());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> warnings(PropertyAnalysis analysis) {
        String property = analysis.data().name();
        return analysis.warnings().stream().map(warning -> property.isEmpty() ? warning : property + ": " + warning);
    }
}
