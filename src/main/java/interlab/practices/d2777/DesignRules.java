package interlab.practices.d2777;

import static interlab.practices.Finding.Force.FULL_SCALE;
import static interlab.practices.Finding.Force.MUST;
import static interlab.practices.Finding.Force.SHOULD;
import static interlab.practices.Wording.count;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Finding.Force;
import interlab.practices.Sample.Kind;
import java.util.ArrayList;
import java.util.List;

/** What sections 7 and 9 ask of a design. */
record DesignRules(DesignOutline design) {
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(laboratories(
                Finding.SIX_LABORATORIES,
                FULL_SCALE,
                D2777.FEWEST_LABORATORIES,
                "Every figure needs usable results from at least 6 laboratories."));
        findings.add(laboratories(
                "eight-laboratories",
                MUST,
                8,
                "Start with at least 8 laboratories, so that 6 remain after exclusions."));
        findings.add(laboratories(
                "ten-laboratories", SHOULD, 10, "Aim for 10 or more laboratories, since some never report."));
        findings.addAll(new MatrixRules(PlannedMatrix.allOf(design.samples())).findings());
        findings.add(qualityControl());
        return findings;
    }

    private Finding laboratories(String key, Force force, int wanted, String rule) {
        int missing = wanted - design.committed();
        String state = count(design.committed(), "laboratory has", "laboratories have") + " accepted.";
        String remedy = missing <= design.awaited()
                ? " Wait for " + count(missing, "more acceptance.", "more acceptances.")
                : " Invite at least " + (missing - design.awaited()) + " more.";
        return new Finding(key, "7.2.3", force, missing <= 0, rule, missing <= 0 ? state : state + remedy);
    }

    private Finding qualityControl() {
        long samples = design.samples().stream()
                .filter(planned -> planned.sample().kind() == Kind.QUALITY_CONTROL)
                .count();
        return new Finding(
                "quality-control",
                "7.5",
                MUST,
                samples > 0,
                "The laboratories follow the test method’s quality control and report its results.",
                samples > 0
                        ? "The study has " + count(samples, "quality control sample.", "quality control samples.")
                        : "The study has no quality control sample. Add one of known concentration.");
    }
}
