package interlab.study;

import static interlab.study.Phase.ANALYSIS;
import static interlab.study.Phase.APPROVED;
import static interlab.study.Phase.CANCELED;
import static interlab.study.Phase.DESIGN_REVIEW;
import static interlab.study.Phase.FILED;
import static interlab.study.Phase.FINAL_REVIEW;
import static interlab.study.Phase.PLANNING;
import static interlab.study.Phase.TESTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PermissionTableTest {
    /** Coordinator, statistician, advisor, task group, lab; then Planning to Filed, and Canceled. */
    private static final String TABLE = """
            FOLLOW_STUDY          CSAT.  xxxxxxxx
            SEE_KEY               C....  xxxxxxxx
            COMMENT               CSAT.  xxxxxx..
            MANAGE                C....  xxxxxx..
            SHAPE_DESIGN          C....  x.......
            AMEND_DESIGN          C....  x.xx....
            SET_REFERENCE_VALUES  C....  xxxx....
            RECRUIT               C....  xxxx....
            WITHDRAW_DESIGN       C....  .xxx....
            REVIEW_DESIGN         ..A..  .xxx....
            DISTRIBUTE            C....  ..xx....
            REPORT_RESULTS        ....L  ..xx....
            WRITE_TO_COORDINATOR  ....L  xxxxxx..
            INSPECT               C....  ..xx....
            CLOSE_TESTING         C....  ..x.....
            PROPOSE_DECISION      CS...  ...x....
            ADOPT_DECISION        C....  ...x....
            REVIEW_DECISION       ..A..  ...x....
            CLOSE_DATA            C....  ...xxx..
            DRAFT_STATEMENT       .S...  ...x....
            SET_UP_COMPARISON     CS...  ...x....
            REQUEST_FINAL_REVIEW  CS...  ...x....
            REVIEW_STATEMENT      ..A..  ....x...
            RESUME_ANALYSIS       C....  ....xx..
            FILE_REPORT           C....  .....x..
            READ_STATEMENT        CSAT.  xxxxxxxx
            REVISE                C....  ......x.
            GET_FEEDBACK          C...L  ......x.
            COPY_STUDY            C....  xxxxxxxx
            START_PILOT           C....  xx......
            END_PILOT             C....  ..xx....
            HAND_OVER             ....L  xxxxxx..
            WITHDRAW_LABORATORY   ....L  xxxx....
            """;

    @ParameterizedTest
    @EnumSource(Action.class)
    void eachActionIsForItsRolesAndPhasesAlone(Action action) {
        List<Role> roles = List.of(Role.COORDINATOR, Role.STATISTICIAN, Role.ADVISOR, Role.TASK_GROUP, Role.SUPERVISOR);
        String who = IntStream.range(0, 5)
                .mapToObj(i -> action.openTo(Set.of(roles.get(i))) ? "CSATL".substring(i, i + 1) : ".")
                .collect(Collectors.joining());
        String when = Stream.of(PLANNING, DESIGN_REVIEW, TESTING, ANALYSIS, FINAL_REVIEW, APPROVED, FILED, CANCELED)
                .map(phase -> action.allowedIn(phase) ? "x" : ".")
                .collect(Collectors.joining());
        assertThat(TABLE.lines()).contains("%-21s %s  %s".formatted(action, who, when));
    }

    @Test
    void aFiledOrCanceledStudyGoesNowhere() {
        assertThat(Phase.values()).noneMatch(FILED::leadsTo).noneMatch(CANCELED::leadsTo);
    }

    @Test
    void noReviewCanBeSkipped() {
        assertThat(Stream.of(Phase.values()).filter(phase -> phase.leadsTo(TESTING)))
                .containsExactly(DESIGN_REVIEW);
        assertThat(Stream.of(Phase.values()).filter(phase -> phase.leadsTo(APPROVED)))
                .containsExactly(FINAL_REVIEW);
        assertThat(Stream.of(Phase.values()).filter(phase -> phase.leadsTo(FILED)))
                .containsExactly(APPROVED);
    }
}
