package interlab.analysis;

import interlab.documents.Facts;
import interlab.practices.Practice;

/**
 * A decision as it stands against today's data.
 *
 * @param overtaken whether the laboratory has since replaced or added to the results that it was about
 */
public record Ruling(Decision decision, Proposal proposal, String title, boolean overtaken) {

    public int number() {
        return decision.number();
    }

    public boolean proposed() {
        return decision.state() == Decision.State.PROPOSED && !overtaken;
    }

    public boolean awaitsAdvisor() {
        return decision.state() == Decision.State.ADOPTED && !overtaken;
    }

    /** Adopted decisions drive the draft figures. */
    public boolean inForce() {
        return awaitsAdvisor() || (decision.state() == Decision.State.APPROVED && !overtaken);
    }

    public boolean live() {
        return proposed() || inForce();
    }

    public boolean lapsed() {
        return overtaken && decision.state() != Decision.State.REFUSED && decision.state() != Decision.State.WITHDRAWN;
    }

    boolean is(Proposal.Kind kind) {
        return proposal.kind() == kind;
    }

    public String status() {
        if (!lapsed()) {
            return decision.state().label();
        }
        return is(Proposal.Kind.RETEST) && !decision.adoptedBy().isEmpty() ? "Retested" : "Lapsed";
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
                decision.state().label() + " by",
                decision.closedBy(),
                "Comment",
                decision.comment(),
                status(),
                lapsed() ? "The laboratory has since sent new results in place of these." : "");
    }
}
