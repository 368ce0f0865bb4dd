package interlab.practices.d6300;

import static interlab.practices.DesignChecks.finding;
import static interlab.practices.Finding.Force.ABSOLUTE;
import static interlab.practices.Finding.Force.MUST;
import static interlab.practices.Finding.Force.SHOULD;

import interlab.practices.DesignChecks;
import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.PilotRatios;
import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What sections 6.3 to 6.5 ask of a design. */
record DesignRules(DesignOutline design) {
    private static final int CELLS_IN_A_PILOT = 12;
    private static final int WITHOUT_PILOT = 6;
    private static final int CELLS_WITHOUT_PILOT = 42;

    List<Finding> findings() {
        DesignChecks checks = new DesignChecks(design);
        PilotRatios pilot = design.pilot();
        List<Finding> findings = new ArrayList<>();
        findings.add(checks.laboratories(
                "two-laboratories", "8.2.3", ABSOLUTE, 2, "The analysis of variance needs at least 2 laboratories."));
        findings.add(materials(
                "two-materials", "8.2.3", ABSOLUTE, 2, "The analysis of variance needs at least 2 materials."));
        if (pilot == null) {
            findings.add(checks.laboratories(
                    Finding.SIX_LABORATORIES,
                    "6.4.1",
                    MUST,
                    WITHOUT_PILOT,
                    "Without figures from a pilot, use at least 6 laboratories."));
            findings.add(materials(
                    "six-materials",
                    "6.4.2",
                    MUST,
                    WITHOUT_PILOT,
                    "Without figures from a pilot, use at least 6 materials."));
            findings.add(cells(
                    "forty-two-cells",
                    "6.4.2",
                    CELLS_WITHOUT_PILOT,
                    "Without figures from a pilot, laboratories times materials has to reach 42."));
        } else {
            findings.add(checks.laboratories(
                    "five-laboratories", "6.4.1", MUST, D6300.FEWEST_LABORATORIES, "Use at least 5 laboratories."));
            findings.add(cells(
                    "thirty-pairs", "6.4.2", StudySize.PAIRS, "Repeatability needs at least 30 pairs of results."));
            findings.add(reproducibility(pilot));
            if (pilot.levelDependent()) {
                findings.add(materials(
                        "five-materials",
                        "6.4.2",
                        MUST,
                        StudySize.FOR_A_TREND,
                        "Precision varied with level in the pilot, so use at least 5 materials."));
            }
        }
        findings.add(checks.threeLevels("6.4.2", SHOULD));
        findings.add(finding(
                "pilot",
                "6.3",
                SHOULD,
                pilot != null,
                "Run a pilot first if the method is new: at least 2 laboratories, 2 materials and 12 cells.",
                pilot == null ? "No figures from a pilot are entered." : "The pilot gave " + pilot.describe() + ".",
                "If there was one, enter its P and Q under Replicates."));
        findings.add(finding(
                "reserve",
                "6.5.3",
                MUST,
                design.sparePercent() > 0,
                "Keep a reserve of each material.",
                design.sparePercent() == 0
                        ? "No spares are planned."
                        : design.sparePercent() + " % spares are planned.",
                "Plan some under Replicates."));
        return findings;
    }

    List<Finding> ofPilot() {
        return List.of(
                new DesignChecks(design)
                        .laboratories("two-laboratories", "6.3", MUST, 2, "A pilot needs at least 2 laboratories."),
                materials(
                        "two-materials", "6.3.2", MUST, 2, "A pilot needs at least 2 materials that cover the range."),
                cells(
                        "twelve-cells",
                        "6.3.2",
                        CELLS_IN_A_PILOT,
                        "In a pilot, laboratories times materials has to reach 12."));
    }

    private Finding materials(String key, String section, Finding.Force force, int wanted, String rule) {
        return finding(
                key,
                section,
                force,
                design.materials() >= wanted,
                rule,
                new DesignChecks(design).materials() + ".",
                "Add " + (wanted - design.materials()) + " more.");
    }

    private Finding cells(String key, String section, int wanted, String rule) {
        int cells = design.committed() * design.materials();
        return finding(
                key,
                section,
                MUST,
                cells >= wanted,
                rule,
                Wording.laboratories(design.committed()) + " × "
                        + Wording.count(design.materials(), "material", "materials") + " = " + cells + ".",
                "Add laboratories or materials.");
    }

    /** Until 5 laboratories have accepted, the count is that for 5. */
    private Finding reproducibility(PilotRatios pilot) {
        int laboratories = Math.max(D6300.FEWEST_LABORATORIES, design.committed());
        OptionalInt needed = new StudySize(pilot).forReproducibility(laboratories);
        String with = "With " + Wording.laboratories(laboratories) + ", the pilot’s figures call for ";
        return finding(
                "thirty-degrees",
                "6.4.3",
                MUST,
                needed.isPresent() && design.materials() >= needed.getAsInt(),
                "Reproducibility needs 30 degrees of freedom.",
                needed.isPresent()
                        ? with + Wording.count(needed.getAsInt(), "material", "materials") + ". "
                                + new DesignChecks(design).materials() + "."
                        : with + "more than 20 materials, so bias between laboratories is likely.",
                needed.isPresent()
                        ? "Add materials or laboratories."
                        : "Recruit more laboratories, or standardize the method further.");
    }
}
