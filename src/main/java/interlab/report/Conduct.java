package interlab.report;

import interlab.design.Design;
import interlab.design.DesignSummary;
import interlab.design.Designs;
import interlab.documents.Block;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.study.Phase;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;

/** How the testing was done. Of a study that was run elsewhere, the report claims only what is known. */
record Conduct(Study study, Design design) {

    List<Block> instructions() {
        if (study.imported()) {
            return List.of(
                    Paragraph.of("The laboratories’ instructions, and the way in which test units were prepared and"
                            + " distributed, are in the records of the original study. Interlab had no part in them."));
        }
        return List.of(
                Paragraph.of("Every laboratory received the protocol in Annex A"
                        + (Designs.approvals(study).size() > 1 ? ", which was amended later as shown there" : "")
                        + ". The units of each material were numbered and"
                        + " dealt to the laboratories at random, and each laboratory tested the materials in a random"
                        + " order of its own."
                        + (design.replication().blind() ? " The labels gave away neither pair nor level." : "")),
                DesignSummary.replication(design));
    }

    List<Block> pilots() {
        List<Block> blocks = new ArrayList<>();
        for (Study pilot : study.pilots()) {
            if (pilot.phase() == Phase.CONCLUDED) {
                blocks.add(Paragraph.of("A pilot was run with "
                        + Words.count(contributors(pilot).size(), "laboratory") + " on "
                        + Words.count(Designs.inForce(pilot).materials().size(), "material")
                        + ". Its results are no part of this report’s figures. The coordinator’s conclusion: "
                        + pilot.conclusion()));
            }
        }
        if (!blocks.isEmpty()) {
            blocks.add(0, new Heading(2, "Pilot"));
        }
        return blocks;
    }

    /** D6300 6.5.4 wants them identified. One alone would have its pilot results joined to its name. */
    List<Laboratory> piloted() {
        return study.pilots().stream()
                .filter(pilot ->
                        pilot.phase() == Phase.CONCLUDED && pilot.traits().duplicates())
                .map(Conduct::contributors)
                .filter(each -> each.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    private static List<Laboratory> contributors(Study pilot) {
        return Progress.of(pilot).stream()
                .filter(progress -> progress.lastAccepted() > 0)
                .map(Progress::laboratory)
                .toList();
    }

    List<Block> equipment() {
        String apparatus = design.method().apparatus();
        if (study.imported()) {
            return List.of(
                    Paragraph.of(apparatus.isEmpty() ? "The imported file says nothing of the equipment." : apparatus));
        }
        return List.of(Paragraph.of((apparatus.isEmpty()
                        ? "The laboratories were to use the apparatus that the test method specifies."
                        : apparatus)
                + "\nAnnex B gives what each laboratory reported about its equipment and its tests."));
    }

    List<Block> dataForms() {
        if (study.imported()) {
            return List.of(Paragraph.of(
                    "The results came in one file, which is kept with the study. Annex C gives every result."));
        }
        return List.of(Paragraph.of(
                "Each laboratory had a data sheet that listed its own units in test order, with the unit of"
                        + " measure and the decimal places to report. Its results were uploaded or typed into a form, and what"
                        + " had been read was checked. The coordinator inspected each submission before it entered the"
                        + " analysis. The files are kept with the study, and Annex C gives every result."));
    }
}
