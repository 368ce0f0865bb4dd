package interlab.api;

import interlab.analysis.Dataset;
import interlab.analysis.StudyAnalysis;
import interlab.design.Property;
import interlab.practices.Datum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The accepted results in their latest version, by laboratory code.")
public record StudyData(List<CodedResult> results) {
    public record CodedResult(
            @Schema(description = "Its code.") String laboratory,
            @Schema(description = "Its letter.") String material,
            int replicate,
            String property,
            String unit,

            @Schema(description = "The laboratory's own text, before any correction.")
            String asTyped,

            @Schema(description = "What the analysis uses. Null for a result such as <0.5.", nullable = true) @Nullable
            BigDecimal value,

            @Schema(description = "Whether a decision in force has replaced the value.")
            boolean corrected,

            @Schema(description = "Whether a decision in force leaves it out.")
            boolean excluded) {}

    static StudyData of(StudyAnalysis analysis) {
        List<CodedResult> results = new ArrayList<>();
        for (Property property : analysis.design().properties()) {
            Iterator<Datum> decided = analysis.of(property).data().results().iterator();
            for (Dataset.Version version : analysis.data().versions(property)) {
                if (version.current()) {
                    Datum datum = decided.next();
                    results.add(new CodedResult(
                            datum.laboratory(),
                            datum.material(),
                            datum.replicate(),
                            property.name(),
                            property.unit(),
                            version.typed(),
                            datum.value(),
                            datum.correctedFrom() != null,
                            datum.excluded()));
                }
            }
        }
        return new StudyData(results);
    }
}
