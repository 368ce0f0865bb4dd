package interlab.report;

import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Phase;
import interlab.study.Role;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Which copy of the report is made.
 *
 * @param named whether it lists the laboratories, which a reader who knows only codes does not get before filing
 */
record Edition(Optional<String> number, LocalDate date, boolean draft, boolean named) {

    static Edition preview(Actor actor, LocalDate today, boolean approved) {
        Phase phase = actor.study().phase();
        boolean named = actor.may(Action.SEE_KEY) || (actor.is(Role.ADVISOR) && phase.reached(Phase.FINAL_REVIEW));
        return new Edition(Optional.empty(), today, !approved, named);
    }

    static Edition filed(String number, LocalDate date) {
        return new Edition(Optional.of(number), date, false, true);
    }

    String reference() {
        return number.map(given -> "Research report " + given).orElse("Research report, number pending");
    }
}
