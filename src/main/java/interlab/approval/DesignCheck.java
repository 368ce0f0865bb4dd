package interlab.approval;

import interlab.design.Design;
import interlab.design.Material;
import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.recruiting.Laboratory;
import interlab.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The design held against its practice's rules. */
public record DesignCheck(List<Finding> findings, Map<String, String> justifications) {
    /** Live until the design is approved, and from then on as the advisor saw it. */
    public static DesignCheck of(Study study, Design design) {
        return Review.standing(study, Review.Subject.DESIGN)
                .map(review -> review.record(DesignCheck.class))
                .orElseGet(
                        () -> new DesignCheck(study.practice().check(outline(study, design)), design.justifications()));
    }

    public static DesignOutline outline(Study study, Design design) {
        List<Laboratory> laboratories = Laboratory.of(study);
        List<String> levels = design.materials().stream().map(Material::level).toList();
        return new DesignOutline(
                (int) laboratories.stream().filter(Laboratory::takesPart).count(),
                (int) laboratories.stream().filter(Laboratory::awaited).count(),
                design.materials().size(),
                levels.contains("") ? 0 : Set.copyOf(levels).size(),
                design.replication().replicates(),
                design.replication().sparePercent(),
                design.protocol().questions().size(),
                design.materials().stream()
                        .flatMap(material -> Stream.ofNullable(material.sample())
                                .map(sample -> new DesignOutline.Planned(
                                        sample, material.nominal().orElse(null))))
                        .toList(),
                design.replication().pilot());
    }

    /** The rules that are broken and can be justified. */
    public List<Finding> departures() {
        return Stream.of(Finding.Force.FULL_SCALE, Finding.Force.EXEMPTION, Finding.Force.MUST)
                .flatMap(force -> broken(force).stream())
                .toList();
    }

    public List<Finding> bars() {
        return broken(Finding.Force.ABSOLUTE);
    }

    public String justification(Finding finding) {
        return justifications.getOrDefault(finding.key(), "");
    }

    private List<Finding> broken(Finding.Force force) {
        return findings.stream()
                .filter(finding -> !finding.met() && finding.force() == force)
                .toList();
    }
}
