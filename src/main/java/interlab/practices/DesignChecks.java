package interlab.practices;

import static interlab.practices.Wording.count;

import interlab.practices.Finding.Force;

/** The design rules that several practices have, each under its own section and with its own force. */
public record DesignChecks(DesignOutline design) {
    public Finding laboratories(String key, String section, Force force, int wanted, String rule) {
        int missing = wanted - design.committed();
        String state = design.committed() == 0
                ? "No laboratory has accepted yet."
                : count(design.committed(), "laboratory has", "laboratories have") + " accepted.";
        String remedy = count(missing, "more acceptance is", "more acceptances are")
                + (force == Force.SHOULD ? " wanted" : " needed");
        if (design.awaited() == 0) {
            remedy += ": invite more laboratories.";
        } else {
            remedy += "; " + count(design.awaited(), "invitation is", "invitations are") + " still unanswered"
                    + (design.awaited() < missing ? ", so invite more laboratories too." : ".");
        }
        return finding(key, section, force, missing <= 0, rule, state, remedy);
    }

    /** Nominal levels are optional, so materials without any are taken to differ. */
    public Finding threeLevels(String section, Force force) {
        boolean levelsGiven = design.levels() > 0;
        String state = materials()
                + (levelsGiven ? " at " + count(design.levels(), "nominal level", "nominal levels") : "") + ".";
        if (!levelsGiven && design.materials() >= 3) {
            state += " No nominal levels are given, so check that they differ.";
        }
        return finding(
                "three-materials",
                section,
                force,
                design.materials() >= 3 && (!levelsGiven || design.levels() >= 3),
                "Test at least 3 materials at different levels.",
                state,
                design.materials() < 3
                        ? "Add " + (3 - design.materials()) + " more."
                        : "Give 3 different nominal levels, or add a material at another level.");
    }

    public String materials() {
        return "The study has "
                + (design.materials() == 0 ? "no materials" : count(design.materials(), "material", "materials"));
    }

    public String replicates() {
        return "Each laboratory reports " + count(design.replicates(), "result", "results") + " per material.";
    }

    public static Finding finding(
            String key, String section, Force force, boolean met, String rule, String state, String remedy) {
        return new Finding(key, section, force, met, rule, met ? state : state + " " + remedy);
    }
}
