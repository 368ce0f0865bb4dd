package interlab.overview;

import interlab.analysis.StudyAnalysis;
import interlab.approval.DesignReviews;
import interlab.approval.Obstacle;
import interlab.approval.Review;
import interlab.design.Designs;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.samples.Assignment;
import interlab.statement.Statement;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What waits for one person in one study, most pressing first. */
final class Agenda {
    private static final int MOST_OBSTACLES = 10;

    private final Actor actor;
    private final Study study;
    private final List<Step> steps = new ArrayList<>();

    private Agenda(Actor actor) {
        this.actor = actor;
        this.study = actor.study();
    }

    static List<Step> of(Actor actor) {
        if (actor.study().comparison()) {
            return ComparisonAgenda.of(actor);
        }
        Agenda agenda = new Agenda(actor);
        agenda.advise();
        if (actor.may(Action.SHAPE_DESIGN)) {
            agenda.plan();
        }
        if (actor.may(Action.MANAGE)) {
            agenda.attend(Progress.of(actor.study()));
        }
        if (actor.may(Action.REQUEST_FINAL_REVIEW) || actor.may(Action.REVIEW_DECISION)) {
            agenda.analyze(new StudyAnalysis(actor.study()));
        }
        agenda.add(
                actor.may(Action.END_PILOT) && actor.study().phase() == Phase.ANALYSIS,
                "Say what the pilot showed",
                "Look at its analysis, then end it.",
                "/pilot");
        agenda.add(
                actor.may(Action.FILE_REPORT),
                "File the report",
                "The statement is approved. Filing needs the report’s number.",
                "/report");
        if (actor.may(Action.WRITE_TO_COORDINATOR)) {
            Laboratory.supervisedBy(actor).forEach(agenda::test);
        }
        return agenda.steps;
    }

    private void advise() {
        add(
                actor.may(Action.REVIEW_DESIGN)
                        && DesignReviews.waiting(study, Designs.working(study)).isPresent(),
                study.phase() == Phase.DESIGN_REVIEW ? "Review the design" : "Review the amendment",
                "Laboratories get nothing that you have not approved.",
                "/design");
        add(
                actor.may(Action.REVIEW_STATEMENT),
                "Review the statement",
                "You see the draft report, and every decision with its effect.",
                "/final-review");
    }

    private void plan() {
        Review.latest(study, Review.Subject.DESIGN)
                .filter(Review::returned)
                .ifPresent(review -> add(
                        true,
                        "Revise the design and send it again",
                        review.decidedBy() + " returned it: " + review.comment(),
                        "/design"));
        Optional<Task> open = Task.of(study).stream()
                .filter(task -> !task.done() && !task.optional())
                .findFirst();
        open.ifPresent(task -> add(true, task.todo(), task.summary(), task.page()));
        add(
                steps.isEmpty(),
                "Send the design for review",
                "The Results Advisor approves it before any unit is shipped.",
                "/design");
    }

    private void attend(List<Progress> all) {
        for (Progress progress : all) {
            String name = progress.laboratory().name();
            String page = "/progress/" + progress.laboratory().id();
            boolean inspect = actor.may(Action.INSPECT) && progress.awaitsInspection();
            add(inspect, "Inspect the results of " + name, "They enter the analysis once you accept them.", page);
            add(
                    study.phase() == Phase.ANALYSIS && progress.openQuery().isPresent(),
                    "Settle the query to " + name,
                    "The final review waits until it is answered or dropped, or the results are set aside.",
                    page);
            add(!inspect && progress.awaitsReply(), "Reply to " + name, "The laboratory has written to you.", page);
        }
        if (!actor.may(Action.DISTRIBUTE) || study.dataClosed()) {
            return;
        }
        List<Progress> taking = all.stream()
                .filter(progress -> progress.laboratory().takesPart())
                .toList();
        long undrawn = taking.stream()
                .filter(progress -> progress.assignment() == null)
                .count();
        long unshipped = taking.stream()
                .filter(progress -> progress.assignment() != null
                        && progress.assignment().awaitsShipment()
                        && progress.submissions().isEmpty())
                .count();
        add(
                undrawn > 0,
                "Draw the test units",
                Words.count(undrawn, "laboratory") + " will get a random code and random units.",
                "/samples");
        add(
                unshipped > 0,
                "Ship the test units",
                "The units for " + Words.count(unshipped, "laboratory") + " have not left yet.",
                "/samples");
        add(
                actor.may(Action.CLOSE_TESTING)
                        && !taking.isEmpty()
                        && taking.stream().allMatch(Progress::done),
                "Close testing",
                "Every laboratory has finished, and you have accepted all results.",
                "/progress");
        add(
                study.phase() == Phase.TESTING
                        && Designs.amended(study)
                        && DesignReviews.waiting(study, Designs.working(study)).isEmpty(),
                "Send the amendment for review",
                "Laboratories go by the approved design until then.",
                "/design");
    }

    private void analyze(StudyAnalysis analysis) {
        if (actor.is(Role.ADVISOR)) {
            analysis.rulings().stream()
                    .filter(ruling ->
                            ruling.awaitsAdvisor() && ruling.proposal().excludes())
                    .forEach(ruling ->
                            add(true, "Review an exclusion", ruling.title() + ".", "/decisions/" + ruling.number()));
            return;
        }
        Review.latest(study, Review.Subject.STATEMENT)
                .filter(Review::returned)
                .ifPresent(review -> add(
                        true,
                        "Answer the advisor’s comments",
                        review.decidedBy() + " returned the statement: " + review.comment(),
                        "/final-review"));
        List<Obstacle> obstacles = Obstacle.toFinalReview(Statement.of(analysis));
        obstacles.stream()
                .filter(obstacle -> actor.is(obstacle.by()) && !obstacle.page().equals("/progress"))
                .limit(MOST_OBSTACLES)
                .forEach(obstacle -> add(
                        true,
                        obstacle.text().replaceFirst("\\.$", ""),
                        "The final review waits for this.",
                        obstacle.page()));
        add(
                obstacles.isEmpty() && steps.isEmpty(),
                "Send the statement for final review",
                study.revising()
                        ? "Make the revision’s correction first."
                        : "Every flag is closed and the statement is drafted.",
                "/final-review");
    }

    private void test(Laboratory laboratory) {
        Progress progress = Progress.of(study, laboratory);
        Assignment assignment = progress.assignment();
        String page = "/bench/" + laboratory.id();
        add(
                progress.openQuery().isPresent(),
                "Answer the coordinator’s query",
                "It is about the results of " + laboratory.name() + ".",
                page);
        if (assignment == null
                || assignment.awaitsShipment()
                || !laboratory.takesPart()
                || !actor.may(Action.REPORT_RESULTS)
                || !assignment.takesResults()) {
            return;
        }
        if (assignment.receivedOn() == null && progress.submissions().isEmpty()) {
            add(true, "Confirm that your units arrived", "They have been shipped to " + laboratory.name() + ".", page);
        } else {
            add(
                    !progress.saysComplete() && !study.dataClosed(),
                    "Send your results",
                    "For " + laboratory.name()
                            + (study.resultsDue().isEmpty() ? "." : ", by " + study.resultsDue() + "."),
                    page);
        }
    }

    private void add(boolean due, String title, String why, String page) {
        if (due) {
            steps.add(new Step(title, why, page));
        }
    }
}
