package interlab.overview;

import interlab.approval.Obstacle;
import interlab.approval.Review;
import interlab.comparison.Comparison;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Role;
import java.util.ArrayList;
import java.util.List;

/** What waits for one person in one comparison, most pressing first. */
final class ComparisonAgenda {
    private static final String REVIEW = "/comparison/review";

    private ComparisonAgenda() {}

    static List<Step> of(Actor actor) {
        if (actor.may(Action.REVIEW_STATEMENT)) {
            return List.of(new Step(
                    "Review the comparison", "You see the conclusion, its data and the draft report.", REVIEW));
        }
        if (actor.may(Action.FILE_REPORT)) {
            return List.of(new Step(
                    "File the report",
                    "The comparison is approved. Filing needs the report’s number.",
                    "/comparison/report"));
        }
        if (!actor.may(Action.SET_UP_COMPARISON)) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        Review.latest(actor.study(), Review.Subject.COMPARISON)
                .filter(Review::returned)
                .ifPresent(review -> steps.add(new Step(
                        "Answer the advisor’s comments",
                        review.decidedBy() + " returned the comparison: " + review.comment(),
                        REVIEW)));
        List<Obstacle> obstacles = Comparison.obstacles(actor.study());
        obstacles.stream()
                .filter(obstacle -> actor.is(obstacle.by()) || actor.is(Role.COORDINATOR))
                .forEach(obstacle -> steps.add(new Step(
                        obstacle.text().replaceFirst("\\.$", ""),
                        "The final review waits for this.",
                        obstacle.page())));
        if (obstacles.isEmpty() && steps.isEmpty()) {
            steps.add(new Step(
                    "Send the comparison for final review",
                    "It has a result, which is reported whether or not the methods agree.",
                    REVIEW));
        }
        return steps;
    }
}
