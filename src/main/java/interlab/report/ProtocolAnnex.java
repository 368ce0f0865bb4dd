package interlab.report;

import interlab.approval.Review;
import interlab.design.Design;
import interlab.design.Designs;
import interlab.documents.Block;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.platform.Words;
import interlab.protocol.ProtocolText;
import interlab.study.Study;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The protocol as it was sent, then what each amendment changed in it. */
final class ProtocolAnnex {
    private ProtocolAnnex() {}

    static List<Block> of(Study study) {
        List<Design> versions = Designs.approvals(study);
        if (versions.isEmpty()) {
            return ProtocolText.of(study, Designs.working(study));
        }
        List<Review> newestFirst = Review.of(study, Review.Subject.DESIGN).stream()
                .filter(Review::approved)
                .toList();
        List<Block> blocks = new ArrayList<>(ProtocolText.of(study, versions.get(0)));
        for (int i = 1; i < versions.size(); i++) {
            LocalDate day =
                    study.day(newestFirst.get(newestFirst.size() - 1 - i).at());
            blocks.add(new Heading(2, "Amendment " + i + ", approved on " + Words.date(day)));
            blocks.addAll(changes(
                    sections(ProtocolText.of(study, versions.get(i - 1))),
                    sections(ProtocolText.of(study, versions.get(i)))));
        }
        return blocks;
    }

    private static List<Block> changes(Map<Heading, List<Block>> before, Map<Heading, List<Block>> after) {
        List<Block> changes = new ArrayList<>();
        after.forEach((heading, section) -> {
            if (!section.equals(before.get(heading))) {
                changes.add(heading);
                changes.addAll(section);
            }
        });
        before.keySet().stream()
                .filter(heading -> !after.containsKey(heading))
                .forEach(heading -> changes.addAll(List.of(heading, Paragraph.of("This section was removed."))));
        return changes.isEmpty()
                ? List.of(Paragraph.of("It left the laboratories’ directions as they were."))
                : changes;
    }

    private static Map<Heading, List<Block>> sections(List<Block> protocol) {
        Map<Heading, List<Block>> sections = new LinkedHashMap<>();
        List<Block> section = new ArrayList<>();
        for (Block block : protocol) {
            if (block instanceof Heading heading) {
                section = new ArrayList<>();
                sections.put(heading, section);
            } else {
                section.add(block);
            }
        }
        return sections;
    }
}
