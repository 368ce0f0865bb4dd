package interlab.practices.e691;

import static interlab.practices.DesignChecks.finding;
import static interlab.practices.Finding.Force.ABSOLUTE;
import static interlab.practices.Finding.Force.MUST;
import static interlab.practices.Finding.Force.SHOULD;
import static interlab.practices.Wording.count;

import interlab.practices.DesignChecks;
import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import java.util.List;

/** What sections 9 to 14 ask of a design. */
record DesignRules(DesignOutline design) {
    List<Finding> findings() {
        DesignChecks checks = new DesignChecks(design);
        return List.of(
                checks.laboratories(
                        Finding.SIX_LABORATORIES,
                        "9.1.2",
                        ABSOLUTE,
                        E691.FEWEST_LABORATORIES,
                        "A precision statement needs usable results from at least 6 laboratories."),
                checks.laboratories(
                        "eight-laboratories",
                        "9.1.2",
                        MUST,
                        8,
                        "Start with at least 8 laboratories, since some usually drop out."),
                checks.laboratories(
                        "thirty-laboratories",
                        "9.1.1",
                        SHOULD,
                        30,
                        "Aim for 30 laboratories, so that reproducibility is well estimated."),
                checks.threeLevels("10.2.2", MUST),
                sixMaterials(),
                twoReplicates(),
                usualReplicates(),
                spares(),
                questionnaire());
    }

    private Finding sixMaterials() {
        return finding(
                "six-materials",
                "10.2.2",
                SHOULD,
                design.materials() >= 6,
                "Use 6 or more materials if the statement is to apply widely.",
                new DesignChecks(design).materials() + ".",
                "Add " + (6 - design.materials()) + " more.");
    }

    private Finding twoReplicates() {
        return finding(
                "two-replicates",
                "11.1",
                ABSOLUTE,
                design.replicates() >= 2,
                "Repeatability needs at least 2 results per material from each laboratory.",
                new DesignChecks(design).replicates(),
                "Ask for at least 2.");
    }

    private Finding usualReplicates() {
        return finding(
                "usual-replicates",
                "11.1",
                SHOULD,
                design.replicates() >= 3 && design.replicates() <= 10,
                "3 results per material are usual, and 10 are the most that is worthwhile.",
                new DesignChecks(design).replicates(),
                design.replicates() < 3
                        ? "Ask for 3, so that one lost result still leaves a pair."
                        : "Ask for 10 or fewer, and spend the effort on more materials or laboratories.");
    }

    private Finding spares() {
        return finding(
                "spares",
                "14.1.1",
                SHOULD,
                design.sparePercent() >= 50,
                "Prepare 50 % spare test units, for losses and retests.",
                design.sparePercent() == 0
                        ? "No spares are planned."
                        : design.sparePercent() + " % spares are planned.",
                "Raise that to 50 %.");
    }

    private Finding questionnaire() {
        return finding(
                "questionnaire",
                "12.8",
                SHOULD,
                design.questions() > 0,
                "Send a questionnaire with the protocol, to help explain unusual results later.",
                design.questions() == 0
                        ? "There is no questionnaire."
                        : "The questionnaire has " + count(design.questions(), "question", "questions") + ".",
                "Add questions on apparatus, reagents and calibration.");
    }
}
