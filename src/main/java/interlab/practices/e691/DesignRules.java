package interlab.practices.e691;

import static interlab.practices.Finding.Force.ABSOLUTE;
import static interlab.practices.Finding.Force.MUST;
import static interlab.practices.Finding.Force.SHOULD;
import static interlab.practices.Wording.count;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Finding.Force;
import java.util.List;

/** What sections 9 to 14 ask of a design. */
record DesignRules(DesignOutline design) {
    List<Finding> findings() {
        return List.of(
                laboratories(
                        "six-laboratories",
                        "9.1.2",
                        ABSOLUTE,
                        E691.FEWEST_LABORATORIES,
                        "A precision statement needs usable results from at least 6 laboratories."),
                laboratories(
                        "eight-laboratories",
                        "9.1.2",
                        MUST,
                        8,
                        "Start with at least 8 laboratories, since some usually drop out."),
                laboratories(
                        "thirty-laboratories",
                        "9.1.1",
                        SHOULD,
                        30,
                        "Aim for 30 laboratories, so that reproducibility is well estimated."),
                threeLevels(),
                sixMaterials(),
                twoReplicates(),
                usualReplicates(),
                spares(),
                questionnaire());
    }

    private Finding laboratories(String key, String section, Force force, int wanted, String rule) {
        int missing = wanted - design.committed();
        String state = design.committed() == 0
                ? "No laboratory has accepted yet."
                : count(design.committed(), "laboratory has", "laboratories have") + " accepted.";
        String remedy = count(missing, "more acceptance is", "more acceptances are") + " needed";
        if (design.awaited() == 0) {
            remedy += ": invite more laboratories.";
        } else {
            remedy += "; " + count(design.awaited(), "invitation is", "invitations are") + " still unanswered"
                    + (design.awaited() < missing ? ", so invite more laboratories too." : ".");
        }
        return finding(key, section, force, missing <= 0, rule, state, remedy);
    }

    /** Nominal levels are optional, so materials without any are taken to differ. */
    private Finding threeLevels() {
        boolean levelsGiven = design.levels() > 0;
        String state = materials()
                + (levelsGiven ? " at " + count(design.levels(), "nominal level", "nominal levels") : "") + ".";
        if (!levelsGiven && design.materials() >= 3) {
            state += " No nominal levels are given, so check that they differ.";
        }
        return finding(
                "three-materials",
                "10.2.2",
                MUST,
                design.materials() >= 3 && (!levelsGiven || design.levels() >= 3),
                "Test at least 3 materials at different levels.",
                state,
                design.materials() < 3
                        ? "Add " + (3 - design.materials()) + " more."
                        : "Give 3 different nominal levels, or add a material at another level.");
    }

    private Finding sixMaterials() {
        return finding(
                "six-materials",
                "10.2.2",
                SHOULD,
                design.materials() >= 6,
                "Use 6 or more materials if the statement is to apply widely.",
                materials() + ".",
                "Add " + (6 - design.materials()) + " more.");
    }

    private Finding twoReplicates() {
        return finding(
                "two-replicates",
                "11.1",
                ABSOLUTE,
                design.replicates() >= 2,
                "Repeatability needs at least 2 results per material from each laboratory.",
                replicates(),
                "Ask for at least 2.");
    }

    private Finding usualReplicates() {
        return finding(
                "usual-replicates",
                "11.1",
                SHOULD,
                design.replicates() >= 3 && design.replicates() <= 10,
                "3 results per material are usual, and 10 are the most that is worthwhile.",
                replicates(),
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

    private String materials() {
        return "The study has "
                + (design.materials() == 0 ? "no materials" : count(design.materials(), "material", "materials"));
    }

    private String replicates() {
        return "Each laboratory reports " + count(design.replicates(), "result", "results") + " per material.";
    }

    private static Finding finding(
            String key, String section, Force force, boolean met, String rule, String state, String remedy) {
        return new Finding(key, section, force, met, rule, met ? state : state + " " + remedy);
    }
}
