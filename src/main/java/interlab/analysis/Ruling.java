package interlab.analysis;

import interlab.documents.Facts;
import interlab.practices.Practice;
import interlab.study.Role;
import java.util.Set;

/** A decision with what it says. */
public record Ruling(Decision decision, Proposal proposal, String title) {

    public int number() {
        return decision.number();
    }

    public boolean proposed() {
        return decision.state() == Decision.State.PROPOSED;
    }

    public boolean awaitsAdvisor() {
        return decision.state() == Decision.State.ADOPTED;
    }

    /** Adopted decisions drive the draft figures. */
    public boolean inForce() {
        return awaitsAdvisor() || decision.state() == Decision.State.APPROVED;
    }

    public boolean live() {
        return proposed() || inForce();
    }

    boolean is(Proposal.Kind kind) {
        return proposal.kind() == kind;
    }

    /** The advisor hears of exclusions, and of anything that they have ruled on. */
    Set<Role> audience() {
        return (proposal.excludes() && !decision.adoptedBy().isEmpty())
                        || !decision.reviewedBy().isEmpty()
                ? Set.of(Role.COORDINATOR, Role.STATISTICIAN, Role.ADVISOR)
                : Set.of(Role.COORDINATOR, Role.STATISTICIAN);
    }

    public String status() {
        boolean retested = decision.state() == Decision.State.LAPSED
                && is(Proposal.Kind.RETEST)
                && !decision.adoptedBy().isEmpty();
        return retested ? "Retested" : decision.state().label();
    }

    public Facts facts(Practice practice) {
        return Facts.of(
                "Ground",
                proposal.groundIn(practice),
                "Reason",
                proposal.reason(),
                "Proposed by",
                decision.proposedBy(),
                "Adopted by",
                decision.adoptedBy()
                        + (decision.confirmation().isEmpty() ? "" : ", after the laboratory confirmed the value"),
                decision.state() == Decision.State.REFUSED ? "Refused by" : "Approved by",
                decision.reviewedBy(),
                "Advisor’s comment",
                decision.comment(),
                status(),
                decision.ending());
    }
}
