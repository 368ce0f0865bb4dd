package interlab.overview;

import interlab.approval.DesignCheck;
import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.design.References;
import interlab.design.Replication;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.study.Membership;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A line of the planning task list.
 *
 * @param todo the step, for a task without which the design cannot go to review; otherwise empty
 */
public record Task(String title, String summary, String page, boolean done, String todo) {

    public boolean optional() {
        return todo.isEmpty();
    }

    static List<Task> of(Study study) {
        Design design = Designs.working(study);
        List<Laboratory> laboratories = Laboratory.of(study);
        long accepted = laboratories.stream().filter(Laboratory::takesPart).count();
        long awaited = laboratories.stream().filter(Laboratory::awaited).count();
        String advisor = Membership.names(study, Role.ADVISOR);
        String statistician = Membership.names(study, Role.STATISTICIAN);
        Replication replication = design.replication();
        boolean paired = study.traits().paired();
        List<Task> tasks = new ArrayList<>(List.of(
                needed(
                        "Describe the test method",
                        "Test method",
                        design.method().described(),
                        design.method().citation(),
                        "The method, its version and its committee.",
                        "/method"),
                needed(
                        "Add the properties",
                        "Properties",
                        !design.properties().isEmpty(),
                        design.properties().size() == 1
                                ? design.properties().get(0).heading()
                                : Words.count(design.properties().size(), "property"),
                        "What is measured, in which unit and to how many places.",
                        "/properties"),
                needed(
                        paired ? "Add the matrices and their pairs" : "Add the materials",
                        paired ? "Matrices and samples" : "Materials",
                        !design.materials().isEmpty(),
                        Words.count(design.materials().size(), "material"),
                        "What is tested, at which levels.",
                        "/materials"),
                new Task(
                        paired ? "Spare units" : "Replicates",
                        Words.count(replication.replicates(), "test result") + " per material, "
                                + replication.sparePercent() + " % spare units",
                        "/replicates",
                        true,
                        ""),
                needed(
                        "Put the team together",
                        "Team",
                        !advisor.isEmpty(),
                        "Results Advisor: " + advisor + ". Statistician: "
                                + (statistician.isEmpty() ? "none yet" : statistician) + ".",
                        "A Results Advisor, a statistician and the task group.",
                        "/team"),
                needed(
                        "Write the protocol",
                        "Protocol",
                        design.protocol().written(),
                        "With " + Words.count(design.protocol().questions().size(), "question")
                                + " for the laboratories",
                        "The directions to the laboratories, from a starting text.",
                        "/protocol/text"),
                new Task(
                        "Laboratories",
                        laboratories.isEmpty()
                                ? "Invite them singly or from a list."
                                : accepted + " accepted, " + awaited + " yet to answer",
                        "/laboratories",
                        DesignCheck.of(study, design).bars().isEmpty() && accepted > 0,
                        "Recruit the laboratories"),
                new Task(
                        "Attachments",
                        design.attachments().isEmpty()
                                ? "The method itself, safety sheets, drawings."
                                        + (paired ? " The advisor needs the method (13.1.4)." : "")
                                : Words.count(design.attachments().size(), "file"),
                        "/attachments",
                        !design.attachments().isEmpty(),
                        "")));
        if (!Designs.inForce(study).properties().isEmpty()
                && !design.materials().isEmpty()) {
            Function<Property, ReferenceValues> references = References.of(study);
            tasks.add(new Task(
                    paired ? "True values" : "Reference values",
                    paired ? "Needed for the analysis, not for the design review." : "Only needed to state a bias.",
                    "/reference-values",
                    design.properties().stream()
                            .anyMatch(property ->
                                    !references.apply(property).values().isEmpty()),
                    ""));
        }
        List<Study> pilots = study.pilots();
        tasks.add(new Task(
                "Pilot",
                pilots.isEmpty()
                        ? "A small round first, to try out the method and the protocol."
                        : pilots.stream().anyMatch(pilot -> pilot.phase().open()) ? "Under way." : "Ended.",
                "/pilot",
                pilots.stream().anyMatch(pilot -> pilot.phase() == Phase.CONCLUDED),
                ""));
        tasks.add(new Task(
                "Title and dates",
                study.resultsDue().isEmpty() ? "No deadline for results yet." : "Results due by " + study.resultsDue(),
                "/schedule",
                !study.resultsDue().isEmpty(),
                ""));
        return tasks;
    }

    private static Task needed(String todo, String title, boolean done, String ifDone, String ifNot, String page) {
        return new Task(title, done ? ifDone : ifNot, page, done, todo);
    }
}
