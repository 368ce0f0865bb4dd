package interlab.analysis;

import interlab.design.Design;
import interlab.documents.Facts;
import interlab.study.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A decision with what it says.
 *
 * @param proposal without the cells for which it has lapsed
 * @param lapsed those cells
 */
public record Ruling(Decision decision, Proposal proposal, Text text, String lapsed) {

    /** A proposal in words. One on a single target needs no list of cells. */
    public record Text(String title, String cells) {
        static Text of(Proposal proposal, Design design) {
            return new Text(proposal.describe(design), proposal.manyCells() ? list(proposal.targets(), design) : "");
        }

        /** One line for each property. */
        static String list(List<Target> cells, Design design) {
            Map<Integer, String> byProperty = cells.stream()
                    .collect(Collectors.groupingBy(
                            Target::propertyId,
                            TreeMap::new,
                            Collectors.mapping(
                                    cell -> cell.laboratory() + " on " + cell.material(), Collectors.joining(", "))));
            return byProperty.entrySet().stream()
                    .map(each -> design.property(each.getKey()).name() + ": laboratory " + each.getValue())
                    .collect(Collectors.joining("\n"));
        }
    }

    static Ruling of(Decision decision, Design design) {
        Proposal proposal = decision.proposal();
        return new Ruling(
                decision,
                proposal.without(decision.lapsed()),
                Text.of(proposal, design),
                Text.list(decision.lapsed(), design));
    }

    public String title() {
        return text.title;
    }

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

    public Facts facts(StudyAnalysis analysis) {
        return Facts.of(
                "Cells",
                text.cells,
                "Flagged as",
                live() ? Effects.flagsBehind(analysis, proposal) : "",
                "Lapsed, after new results, for",
                lapsed,
                "Ground",
                proposal.groundIn(analysis.study().practice()),
                "Reason",
                proposal.reason(),
                "Proposed by",
                decision.proposedBy(),
                "Adopted by",
                decision.adoptedBy()
                        + (decision.confirmation().isEmpty()
                                ? ""
                                : proposal.corrects()
                                        ? ", after the laboratory confirmed the value"
                                        : ", after contact with the laboratory"),
                decision.state() == Decision.State.REFUSED ? "Refused by" : "Approved by",
                decision.reviewedBy(),
                "Advisor’s comment",
                decision.comment(),
                status(),
                decision.ending());
    }
}
