package interlab.approval;

import interlab.design.Design;
import interlab.design.DesignSummary;
import interlab.design.Designs;
import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.protocol.ProtocolText;
import interlab.recruiting.Laboratory;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The one summary of the design, which the coordinator checks and the advisor approves.
 *
 * @param amended the parts that differ from the design in force
 */
public record DesignPage(
        Design design,
        List<Block> summary,
        List<Block> protocol,
        DesignCheck check,
        List<String> obstacles,
        List<String> amended,
        boolean waiting,
        boolean hasStatistician,
        List<Review> reviews) {
    static DesignPage of(Study study) {
        Design design = Designs.working(study);
        long accepted =
                Laboratory.of(study).stream().filter(Laboratory::takesPart).count();
        return new DesignPage(
                design,
                study.traits().paired()
                        ? FormA.of(study, design, accepted)
                        : List.of(
                                DesignSummary.method(study, design),
                                DesignSummary.properties(design),
                                DesignSummary.materials(design),
                                DesignSummary.replication(design),
                                Facts.of(
                                        "Laboratories", accepted + " have accepted",
                                        "Coordinator", Membership.names(study, Role.COORDINATOR),
                                        "Statistician", Membership.names(study, Role.STATISTICIAN),
                                        "Results due by", study.resultsDue())),
                ProtocolText.of(study, design),
                DesignCheck.of(study, design),
                DesignReviews.obstacles(study, design),
                Designs.approved(study)
                        .map(approved -> differences(approved, design))
                        .orElse(List.of()),
                DesignReviews.waiting(study, design).isPresent(),
                !Membership.holders(study, Role.STATISTICIAN).isEmpty(),
                Review.of(study, Review.Subject.DESIGN));
    }

    private static List<String> differences(Design approved, Design working) {
        Map<String, Function<Design, Object>> parts = new TreeMap<>(Map.of(
                "test method",
                Design::method,
                "properties",
                Design::properties,
                "materials",
                Design::materials,
                "protocol",
                Design::protocol,
                "attachments",
                Design::attachments,
                "exemptions",
                Design::justifications));
        parts.values().removeIf(part -> part.apply(approved).equals(part.apply(working)));
        return List.copyOf(parts.keySet());
    }

    public String amendedParts() {
        return String.join(", ", amended);
    }
}
