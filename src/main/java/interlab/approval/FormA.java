package interlab.approval;

import interlab.design.Design;
import interlab.design.DesignSummary;
import interlab.design.Material;
import interlab.design.Property;
import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.platform.Words;
import interlab.practices.Sample;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The design of a study of Youden pairs, item by item as the Results Advisor is to get it (D2777 8.1, Form A). */
final class FormA {
    private FormA() {}

    static List<Block> of(Study study, Design design, long laboratories) {
        List<Material> paired = design.materials().stream()
                .filter(material -> is(material, Sample.Kind.PAIRED))
                .toList();
        List<BigDecimal> levels = paired.stream()
                .flatMap(material -> material.nominal().stream())
                .sorted()
                .toList();
        Map<String, Long> pairs = paired.stream()
                .map(material -> List.of(material.matrix(), material.part()))
                .distinct()
                .collect(Collectors.groupingBy(pair -> pair.get(0), LinkedHashMap::new, Collectors.counting()));
        long controls = design.materials().stream()
                .filter(material -> is(material, Sample.Kind.QUALITY_CONTROL))
                .count();
        boolean backgrounds = design.materials().stream().anyMatch(Material::background);
        Facts items = Facts.of(
                "From",
                Membership.names(study, Role.COORDINATOR)
                        + (design.method().described()
                                ? ", for " + design.method().committee()
                                : ""),
                "1. Test method",
                given(design.method().citation()),
                "2. Analytes",
                given(design.properties().stream().map(Property::heading).collect(Collectors.joining("; "))),
                "3. Estimate of bias",
                "Recovery of the known amount added"
                        + (backgrounds ? ", less the mean background that the laboratories report" : ""),
                "4. Youden pairs",
                given(pairs.entrySet().stream()
                        .map(each -> each.getValue() + " in " + each.getKey())
                        .collect(Collectors.joining("; "))),
                "5. Range",
                given(
                        levels.isEmpty()
                                ? ""
                                : levels.get(0).toPlainString() + " to "
                                        + levels.get(levels.size() - 1).toPlainString()
                                        + ", with each sample in the table below"),
                "6. Laboratories",
                laboratories + " have accepted, each with one analyst",
                "7. Matrices",
                given(String.join("; ", pairs.keySet())),
                "8. Quality control",
                controls == 0
                        ? "No control sample"
                        : Words.count(controls, "control sample") + ", tested blind among the others",
                "9. Preparation",
                given(design.materials().stream()
                        .filter(material -> !material.preparation().isEmpty() && !material.background())
                        .map(material -> material.matrix() + ": " + material.preparation())
                        .distinct()
                        .collect(Collectors.joining("\n"))),
                "10. Instructions",
                "The protocol below"
                        + (design.attachments().isEmpty()
                                ? ""
                                : ", with " + Words.count(design.attachments().size(), "attachment")),
                "11. Reporting form",
                "A data sheet for each laboratory, with its blind labels in a random order");
        return List.of(new Heading(2, "Plan for interlaboratory testing"), items, DesignSummary.materials(design));
    }

    private static boolean is(Material material, Sample.Kind kind) {
        return material.sample() != null && material.sample().kind() == kind;
    }

    private static String given(String text) {
        return text.isEmpty() ? "Not given yet" : text;
    }
}
