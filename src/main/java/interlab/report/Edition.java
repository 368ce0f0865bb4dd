package interlab.report;

import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Which copy of the report is made.
 *
 * @param revision 0 for the first edition
 * @param named whether it lists the laboratories, which a reader who knows only codes does not get before filing
 */
public record Edition(Optional<String> number, int revision, LocalDate date, boolean draft, boolean named) {
    public static Edition preview(Actor actor, LocalDate today, boolean approved) {
        Study study = actor.study();
        boolean named = actor.may(Action.SEE_KEY)
                || study.revising()
                || (actor.is(Role.ADVISOR) && study.phase().reached(Phase.FINAL_REVIEW));
        return new Edition(Optional.empty(), FiledReport.all(study).size(), today, !approved, named);
    }

    public static Edition filed(Study study, String number, LocalDate date) {
        return new Edition(Optional.of(number), FiledReport.all(study).size(), date, false, true);
    }

    public String reference() {
        return number.map(given -> "Research report " + given).orElse("Research report, number pending")
                + (revision == 0 ? "" : ", revision " + revision);
    }
}
