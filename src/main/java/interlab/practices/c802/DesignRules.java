package interlab.practices.c802;

import interlab.practices.DesignChecks;
import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Finding.Force;
import java.util.List;

/** What sections 4 to 7 ask of a design. The practice recommends; only what the arithmetic needs is absolute. */
record DesignRules(DesignOutline design) {
    /** 7.4.1. */
    static int replicatesFor(int laboratories) {
        if (laboratories < C802.LABORATORIES) {
            return (30 + laboratories - 1) / laboratories + 1;
        }
        return laboratories <= 15 ? 3 : 2;
    }

    List<Finding> findings() {
        DesignChecks checks = new DesignChecks(design);
        return List.of(
                checks.laboratories(
                        "two-laboratories",
                        "6.3",
                        Force.ABSOLUTE,
                        2,
                        "Multilaboratory precision cannot be computed from fewer than 2 laboratories."),
                checks.laboratories(
                        "ten-laboratories",
                        "4.2",
                        Force.SHOULD,
                        C802.LABORATORIES,
                        "Include at least 10 laboratories. If there are not that many, the same ones can test the same materials again after six months: invite each a second time, under a name such as “Acme, second round”."),
                DesignChecks.finding(
                        "one-material",
                        "7.3",
                        Force.ABSOLUTE,
                        design.materials() > 0,
                        "The laboratories need a material to test.",
                        checks.materials() + ".",
                        "Add one."),
                checks.threeLevels("5.2", Force.SHOULD),
                DesignChecks.finding(
                        "two-replicates",
                        "8.2",
                        Force.ABSOLUTE,
                        design.replicates() >= 2,
                        "Single-operator precision needs at least 2 test results per material from each laboratory.",
                        checks.replicates(),
                        "Ask for at least 2."),
                enoughReplicates(checks));
    }

    /** While recruiting has hardly begun, the formula would ask for up to 31 replicates. */
    private Finding enoughReplicates(DesignChecks checks) {
        boolean assumed = design.committed() < 2;
        int laboratories =
                assumed ? Math.max(C802.LABORATORIES, design.committed() + design.awaited()) : design.committed();
        int wanted = replicatesFor(laboratories);
        return DesignChecks.finding(
                "enough-replicates",
                "7.4.1",
                Force.SHOULD,
                design.replicates() >= wanted,
                "Ask for 3 test results per material with 10 to 15 laboratories, and 2 with more. With p laboratories below 10, ask for 30/p + 1, rounded up.",
                checks.replicates()
                        + (assumed
                                ? " If " + laboratories + " laboratories accept, "
                                : " With " + laboratories + " laboratories, ")
                        + wanted + " are enough.",
                "Ask for " + wanted + ", or recruit more laboratories.");
    }
}
