package interlab.api;

import interlab.Version;
import interlab.analysis.StudyAnalysis;
import interlab.practices.PropertyAnalysis;
import interlab.study.Study;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The unrounded figures, with the decisions in force.")
public record StudyFigures(
        String practice,

        @Schema(description = "The version of Interlab that computed them.")
        String version,

        @Schema(description = "The figures can change until this is filed.")
        String phase,

        @Schema(description = "Why a figure is null, and what else deserves attention.")
        List<String> warnings,

        @Schema(description = "As in the JSON of the command interlab analyze, which differs by practice.")
        List<Map<String, @Nullable Object>> properties) {

    static StudyFigures of(StudyAnalysis analysis) {
        Study study = analysis.study();
        boolean empty = analysis.data().empty();
        List<PropertyAnalysis> all = empty ? List.of() : analysis.all();
        List<String> warnings = empty
                ? List.of("There are no figures until the coordinator has accepted some results.")
                : all.stream()
                        .flatMap(each -> each.warnings().stream()
                                .map(warning -> each.data().name() + ": " + warning))
                        .toList();
        return new StudyFigures(
                study.practice().id(),
                Version.CURRENT,
                StudyList.phase(study),
                warnings,
                all.stream().map(PropertyAnalysis::figures).toList());
    }
}
