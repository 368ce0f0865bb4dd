package interlab.approval;

import interlab.analysis.FlaggedCell;
import interlab.analysis.OutlierSteps;
import interlab.analysis.Proposal;
import interlab.analysis.Ruling;
import interlab.analysis.StudyAnalysis;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.design.Property;
import interlab.platform.Words;
import interlab.results.Progress;
import interlab.statement.Statement;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;

/**
 * Something that keeps a study from its final review.
 *
 * @param page where it is put right, within the study
 * @param by who puts it right
 */
public record Obstacle(String text, String page, Role by) {

    /** In the order in which they are best cleared. None names a laboratory. */
    public static List<Obstacle> toFinalReview(Statement statement) {
        StudyAnalysis analysis = statement.analysis();
        Study study = analysis.study();
        List<Obstacle> obstacles = new ArrayList<>();
        for (Role role : List.of(Role.STATISTICIAN, Role.ADVISOR)) {
            if (Membership.holders(study, role).isEmpty()) {
                obstacles.add(new Obstacle("Appoint a " + role.label() + ".", "/team", Role.COORDINATOR));
            }
        }
        if (study.traits().paired()) {
            List<Material> spiked = analysis.design().materials().stream()
                    .filter(material -> !material.background())
                    .toList();
            if (spiked.stream().anyMatch(material -> material.sample() == null)) {
                obstacles.add(new Obstacle("Say which samples make a pair.", "/materials", Role.COORDINATOR));
            }
            if (analysis.stated().stream()
                    .anyMatch(property -> analysis.references(property).values().isEmpty()
                            && !analysis.of(property).obstacles().isEmpty())) {
                obstacles.add(new Obstacle("Enter the true values.", "/reference-values", Role.COORDINATOR));
            }
        }
        obstacles.addAll(toClosingData(analysis));
        if (study.pilots().stream().anyMatch(pilot -> pilot.phase().open())) {
            obstacles.add(new Obstacle("End the pilot, and say what it showed.", "/pilot", Role.COORDINATOR));
        }
        if (Designs.amended(study)) {
            obstacles.add(new Obstacle("Have the amendment approved, or discard it.", "/design", Role.COORDINATOR));
        }
        for (Ruling ruling : analysis.rulings()) {
            String page = "/decisions/" + ruling.number();
            if (ruling.proposed() && !ruling.proposal().corrects()) {
                obstacles.add(
                        new Obstacle("Adopt or withdraw decision " + ruling.number() + ".", page, Role.COORDINATOR));
            }
        }
        List<FlaggedCell> open = FlaggedCell.of(analysis).stream()
                .filter(cell -> cell.open() && cell.rulings().stream().noneMatch(Ruling::proposed))
                .toList();
        if (!open.isEmpty()) {
            obstacles.add(new Obstacle(
                    "Decide on " + Words.count(open.size(), "flagged cell") + ".",
                    analysis.design().properties().size() > 1 ? "/flags" : "/analysis",
                    Role.STATISTICIAN));
        }
        analysis.stated().stream()
                .flatMap(property -> OutlierSteps.of(analysis, property).stream())
                .forEach(steps -> obstacles.addAll(of(steps)));
        if (!statement.drafted()) {
            obstacles.add(new Obstacle("Draft the precision and bias statement.", "/statement", Role.STATISTICIAN));
        } else if (!statement.stale().isEmpty()) {
            obstacles.add(new Obstacle(
                    "Check the statement’s edited wording against the new figures.", "/statement", Role.STATISTICIAN));
        }
        return obstacles;
    }

    private static List<Obstacle> of(OutlierSteps steps) {
        List<Obstacle> obstacles = new ArrayList<>();
        String name = steps.analysis().design().properties().size() > 1
                ? " for " + steps.property().name()
                : "";
        String page = "/analysis?property=" + steps.property().id();
        if (!steps.open().isEmpty()) {
            obstacles.add(new Obstacle(
                    "Decide on " + Words.count(steps.open().size(), "proposed rejection") + name + ".",
                    page,
                    Role.STATISTICIAN));
        } else if (steps.screening().needsJudgment()
                && steps.screening().proposals().isEmpty()) {
            obstacles.add(new Obstacle(
                    "Retain some of what a test rejected" + name
                            + ", since it is over 10 %: withdraw a rejection, then overrule it.",
                    page,
                    Role.COORDINATOR));
        }
        steps.unsupported()
                .forEach(ruling -> obstacles.add(new Obstacle(
                        "Withdraw decision " + ruling.number() + ", which no test now supports.",
                        "/decisions/" + ruling.number(),
                        Role.COORDINATOR)));
        return obstacles;
    }

    /** What may still need a laboratory's results, which closed data would rule out for good. */
    static List<Obstacle> toClosingData(StudyAnalysis analysis) {
        List<Obstacle> obstacles = new ArrayList<>();
        List<Progress> all = Progress.of(analysis.study());
        if (all.stream().anyMatch(Progress::awaitsInspection)) {
            obstacles.add(new Obstacle("Inspect the results that have come in.", "/progress", Role.COORDINATOR));
        }
        if (all.stream().anyMatch(progress -> progress.openQuery().isPresent())) {
            obstacles.add(new Obstacle("Get an answer to each open query, or drop it.", "/progress", Role.COORDINATOR));
        }
        for (Ruling ruling : analysis.rulings()) {
            String page = "/decisions/" + ruling.number();
            if (ruling.proposed() && ruling.proposal().corrects()) {
                obstacles.add(new Obstacle(
                        "Have the correction in decision " + ruling.number() + " confirmed, then adopt it.",
                        page,
                        Role.COORDINATOR));
            } else if (ruling.inForce() && ruling.proposal().kind() == Proposal.Kind.RETEST) {
                obstacles.add(new Obstacle(
                        "Get the retest of decision " + ruling.number() + " in, or withdraw it.",
                        page,
                        Role.COORDINATOR));
            }
        }
        for (Property property : analysis.stated()) {
            String name = analysis.design().properties().size() > 1 ? property.name() + ": " : "";
            analysis.of(property)
                    .obstacles()
                    .forEach(text -> obstacles.add(
                            new Obstacle(name + text, "/analysis?property=" + property.id(), Role.STATISTICIAN)));
        }
        return obstacles;
    }
}
