package interlab.api;

import interlab.recruiting.Laboratory;
import interlab.study.Actor;
import interlab.study.Study;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public record StudyList(
        @Schema(description = "Newest first.") List<StudyEntry> studies) {
    public record StudyEntry(
            long id,
            String title,
            @Schema(description = "Such as e691.") String practice,

            @Schema(description = "Such as planning, testing, analysis or filed.")
            String phase,

            @Schema(description = "Those that you supervise.")
            List<OwnLaboratory> laboratories) {}

    public record OwnLaboratory(UUID id, String name) {}

    static StudyList of(List<Actor> places) {
        return new StudyList(places.stream()
                .map(actor -> new StudyEntry(
                        actor.study().id(),
                        actor.study().title(),
                        actor.study().practice().id(),
                        phase(actor.study()),
                        Laboratory.supervisedBy(actor).stream()
                                .map(laboratory -> new OwnLaboratory(laboratory.id(), laboratory.name()))
                                .toList()))
                .toList());
    }

    /** Spelled out, so that renaming a constant cannot change the API. */
    static String phase(Study study) {
        return switch (study.phase()) {
            case PLANNING -> "planning";
            case DESIGN_REVIEW -> "design-review";
            case TESTING -> "testing";
            case ANALYSIS -> "analysis";
            case FINAL_REVIEW -> "final-review";
            case APPROVED -> "approved";
            case FILED -> "filed";
            case CONCLUDED -> "concluded";
            case CANCELED -> "canceled";
        };
    }
}
