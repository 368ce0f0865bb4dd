package interlab.protocol;

import interlab.design.Design;
import interlab.design.DesignSummary;
import interlab.design.Protocol;
import interlab.design.Replication;
import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.files.FileReference;
import interlab.platform.Words;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The protocol as laboratories read it. It gives away no level, and of a material only the letter. */
public final class ProtocolText {
    private ProtocolText() {}

    public static List<Block> of(Study study, Design design) {
        Protocol protocol = design.protocol();
        Replication replication = design.replication();
        List<Block> blocks = new ArrayList<>();
        section(
                blocks,
                "Coordinator",
                "Please get in touch whenever anything is unclear.",
                Membership.names(study, Role.COORDINATOR) + "\n" + protocol.contact());
        section(
                blocks,
                "Test method",
                design.method().citation(),
                protocol.options(),
                design.method().apparatus().isEmpty()
                        ? ""
                        : "Apparatus: " + design.method().apparatus());
        section(
                blocks,
                "Test units",
                replication.blind()
                        ? "You test "
                                + Words.count((long) design.materials().size() * replication.replicates(), "sample")
                                + ", each of them once. One test result is "
                                + design.method().testResult() + ". A sample’s label says nothing about what is in it."
                        : "You test " + Words.count(design.materials().size(), "material") + " and obtain "
                                + Words.count(replication.replicates(), "test result") + " on each. One test result is "
                                + design.method().testResult() + ". " + replication.describeUnits()
                                + ". A unit’s label has a letter for the material and a number that means nothing.",
                replication.describeDeterminations(),
                protocol.handling());
        section(blocks, "Calibration", protocol.calibration());
        // D6300 6.5.3.4. It would give blind duplicates away.
        String openDuplicates = study.traits().duplicates() && !replication.blind()
                ? "Obtain the two results on a material as close together in time as you can. Treat the second as an unknown, and do not try to match the first."
                : "";
        section(blocks, "Repeatability conditions", protocol.conditions(), openDuplicates);
        section(blocks, "Reporting", "Report each property in this unit and to at least this many decimal places.");
        Table properties = DesignSummary.properties(design);
        blocks.add(new Table(Text.plain(""), properties.columns(), properties.rows(), List.of()));
        paragraphs(protocol.reporting()).forEach(blocks::add);
        section(blocks, "Event log", protocol.eventLog());
        list(blocks, "Questionnaire", "You answer these when you send your results.", protocol.questions());
        list(
                blocks,
                "Attachments",
                "These files are part of the protocol.",
                design.attachments().stream().map(FileReference::name).toList());
        return blocks;
    }

    private static void section(List<Block> blocks, String title, String... texts) {
        List<Paragraph> paragraphs = paragraphs(texts).toList();
        if (!paragraphs.isEmpty()) {
            blocks.add(new Heading(3, title));
            blocks.addAll(paragraphs);
        }
    }

    private static void list(List<Block> blocks, String title, String introduction, List<String> items) {
        if (!items.isEmpty()) {
            section(blocks, title, introduction);
            blocks.add(new Bullets(items));
        }
    }

    private static Stream<Paragraph> paragraphs(String... texts) {
        return Stream.of(texts).filter(text -> !text.isBlank()).map(Paragraph::of);
    }
}
