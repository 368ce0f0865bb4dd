package interlab.study;

import static interlab.study.Phase.ANALYSIS;
import static interlab.study.Phase.APPROVED;
import static interlab.study.Phase.CANCELED;
import static interlab.study.Phase.DESIGN_REVIEW;
import static interlab.study.Phase.FILED;
import static interlab.study.Phase.FINAL_REVIEW;
import static interlab.study.Phase.PLANNING;
import static interlab.study.Phase.TESTING;
import static interlab.study.Phase.span;
import static interlab.study.Role.ADVISOR;
import static interlab.study.Role.COORDINATOR;
import static interlab.study.Role.STATISTICIAN;
import static interlab.study.Role.SUPERVISOR;
import static interlab.study.Role.TASK_GROUP;

import io.quarkus.qute.TemplateEnum;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who may do a thing, and apart from that, in which phases. One row decides both the button and the POST. */
@TemplateEnum
@SuppressWarnings("ImmutableEnumChecker")
public enum Action {
    FOLLOW_STUDY(Set.of(COORDINATOR, STATISTICIAN, ADVISOR, TASK_GROUP), span(PLANNING, CANCELED)),
    SEE_KEY(Set.of(COORDINATOR), span(PLANNING, CANCELED)),
    COMMENT(Set.of(COORDINATOR, STATISTICIAN, ADVISOR, TASK_GROUP), span(PLANNING, APPROVED)),
    MANAGE(Set.of(COORDINATOR), span(PLANNING, APPROVED)),
    SHAPE_DESIGN(Set.of(COORDINATOR), Set.of(PLANNING)),
    AMEND_DESIGN(Set.of(COORDINATOR), Set.of(PLANNING, TESTING, ANALYSIS)),
    SET_REFERENCE_VALUES(Set.of(COORDINATOR), span(PLANNING, ANALYSIS)),
    RECRUIT(Set.of(COORDINATOR), span(PLANNING, ANALYSIS)),
    WITHDRAW_DESIGN(Set.of(COORDINATOR), span(DESIGN_REVIEW, ANALYSIS)),
    REVIEW_DESIGN(Set.of(ADVISOR), span(DESIGN_REVIEW, ANALYSIS)),
    DISTRIBUTE(Set.of(COORDINATOR), span(TESTING, ANALYSIS)),
    REPORT_RESULTS(Set.of(SUPERVISOR), span(TESTING, ANALYSIS)),
    WRITE_TO_COORDINATOR(Set.of(SUPERVISOR), span(PLANNING, APPROVED)),
    INSPECT(Set.of(COORDINATOR), span(TESTING, ANALYSIS)),
    CLOSE_TESTING(Set.of(COORDINATOR), Set.of(TESTING)),
    PROPOSE_DECISION(Set.of(COORDINATOR, STATISTICIAN), Set.of(ANALYSIS)),
    ADOPT_DECISION(Set.of(COORDINATOR), Set.of(ANALYSIS)),
    REVIEW_DECISION(Set.of(ADVISOR), Set.of(ANALYSIS)),
    CLOSE_DATA(Set.of(COORDINATOR), span(ANALYSIS, APPROVED)),
    DRAFT_STATEMENT(Set.of(STATISTICIAN), Set.of(ANALYSIS)),
    SET_UP_COMPARISON(Set.of(COORDINATOR, STATISTICIAN), Set.of(ANALYSIS)),
    REQUEST_FINAL_REVIEW(Set.of(COORDINATOR, STATISTICIAN), Set.of(ANALYSIS)),
    REVIEW_STATEMENT(Set.of(ADVISOR), Set.of(FINAL_REVIEW)),
    RESUME_ANALYSIS(Set.of(COORDINATOR), span(FINAL_REVIEW, APPROVED)),
    FILE_REPORT(Set.of(COORDINATOR), Set.of(APPROVED)),
    READ_STATEMENT(Set.of(COORDINATOR, STATISTICIAN, ADVISOR, TASK_GROUP), span(PLANNING, CANCELED)),
    REVISE(Set.of(COORDINATOR), Set.of(FILED)),
    GET_FEEDBACK(Set.of(COORDINATOR, SUPERVISOR), Set.of(FILED)),
    COPY_STUDY(Set.of(COORDINATOR), span(PLANNING, CANCELED)),
    START_PILOT(Set.of(COORDINATOR), span(PLANNING, DESIGN_REVIEW)),
    END_PILOT(Set.of(COORDINATOR), span(TESTING, ANALYSIS)),
    HAND_OVER(Set.of(SUPERVISOR), span(PLANNING, APPROVED)),
    WITHDRAW_LABORATORY(Set.of(SUPERVISOR), span(PLANNING, ANALYSIS));

    private final Set<Role> roles;
    private final Set<Phase> phases;

    Action(Set<Role> roles, Set<Phase> phases) {
        this.roles = EnumSet.copyOf(roles);
        this.phases = EnumSet.copyOf(phases);
    }

    boolean openTo(Set<Role> held) {
        return !Collections.disjoint(roles, held);
    }

    boolean allowedIn(Phase phase) {
        return phases.contains(phase);
    }

    /** Why a study of this kind has no such action in any phase; empty when it has. */
    String absence(Study study) {
        if (study.imported()
                && Set.of(RECRUIT, WITHDRAW_DESIGN, REVIEW_DESIGN, DISTRIBUTE, REPORT_RESULTS, INSPECT)
                        .contains(this)) {
            return "This study was run elsewhere and imported.";
        }
        if (study.pilot()
                && Set.of(
                                AMEND_DESIGN,
                                RECRUIT,
                                WITHDRAW_DESIGN,
                                REVIEW_DESIGN,
                                REVIEW_DECISION,
                                CLOSE_DATA,
                                REQUEST_FINAL_REVIEW,
                                READ_STATEMENT,
                                COPY_STUDY,
                                HAND_OVER,
                                WITHDRAW_LABORATORY)
                        .contains(this)) {
            return "This is a pilot. That belongs to the study itself.";
        }
        if (study.revising()
                && Set.of(RECRUIT, DISTRIBUTE, REPORT_RESULTS, WITHDRAW_LABORATORY)
                        .contains(this)) {
            return "The report has been filed, and a revision takes no new results.";
        }
        return this == END_PILOT && !study.pilot() ? "This is the study itself, and no pilot." : "";
    }

    String whoMay() {
        return "This is for the study’s " + either(roles.stream().map(Role::label)) + ".";
    }

    String whenAllowed(Phase now) {
        if (!now.open() && this != GET_FEEDBACK) {
            return "The study is " + now.label().toLowerCase(Locale.ROOT) + ", so nothing in it can be changed.";
        }
        return "This can be done only in the phase " + either(phases.stream().map(phase -> "“" + phase.label() + "”"))
                + ", and the study is in “" + now.label() + "”.";
    }

    private static String either(Stream<String> labels) {
        return labels.collect(Collectors.joining(", ")).replaceFirst(", ([^,]*)$", " or $1");
    }
}
