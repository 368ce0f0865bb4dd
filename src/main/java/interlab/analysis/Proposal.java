package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.practices.Datum;
import interlab.practices.Practice;
import interlab.practices.Scope;
import interlab.practices.Traits;
import interlab.sheets.ReportedValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What someone wants done with some data, and why.
 *
 * @param targets one; or, for retaining and excluding, any number of cells or the determinations of one test result
 * @param correction the right value, for a correction
 * @param ground the key of the practice's ground, for an exclusion
 */
public record Proposal(
        Kind kind, List<Target> targets, @Nullable ReportedValue correction, String ground, String reason) {

    public static Proposal of(
            Kind kind, Target target, @Nullable ReportedValue correction, String ground, String reason) {
        return new Proposal(kind, List.of(target), correction, ground, reason);
    }

    public enum Kind {
        RETAIN("Retain"),
        CORRECT("Correct"),
        EXCLUDE("Exclude"),
        RETEST("Retest");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** A corrected result keeps its original beside it, and an excluded one stays in the list. */
    Datum applyTo(Datum result) {

        if (correction != null) {
            return new Datum(
                    result.laboratory(),
                    result.material(),
                    result.replicate(),
                    correction.understood(),
                    correction.number(),
                    result.excluded(),
                    result.text());
        }
        return new Datum(
                result.laboratory(),
                result.material(),
                result.replicate(),
                result.text(),
                result.value(),
                result.excluded() || excludes(),
                result.correctedFrom());
    }

    /** The first, whose scope all share. */
    public Target target() {
        return targets.get(0);
    }

    boolean concerns(Property property) {
        return targets.stream().anyMatch(target -> target.concerns(property));
    }

    /** Whether it bears on a cell. */
    public boolean covers(Property property, String laboratory, String material) {
        return targets.stream().anyMatch(target -> target.concerns(property) && target.covers(laboratory, material));
    }

    /** The part of it that is about one property. */
    Optional<Proposal> on(Property property) {
        List<Target> part =
                targets.stream().filter(target -> target.concerns(property)).toList();
        return part.isEmpty() ? Optional.empty() : Optional.of(new Proposal(kind, part, correction, ground, reason));
    }

    Proposal without(List<Target> gone) {
        return new Proposal(
                kind, targets.stream().filter(target -> !gone.contains(target)).toList(), correction, ground, reason);
    }

    /** Whether the coordinator has to record a contact with the laboratory before adopting it (D2777 10.3.1). */
    public boolean needsContact(Traits traits) {
        return corrects() || (excludes() && traits.contactBeforeExclusion() && target().scope() != Scope.MATERIAL);
    }

    String subject(Design design) {
        return manyCells()
                ? "the results in " + targets.size() + " flagged cells"
                : target().describe(
                                design, targets.stream().map(Target::replicate).toList());
    }

    boolean manyCells() {
        return targets.size() > 1 && target().scope() == Scope.CELL;
    }

    /** Whether it accepts what a step of the outlier tests proposed. */
    boolean byTest(Practice practice) {
        return excludes()
                && practice.grounds().stream()
                        .anyMatch(each -> each.byTest() && each.key().equals(ground));
    }

    public boolean excludes() {
        return kind == Kind.EXCLUDE;
    }

    public boolean corrects() {
        return kind == Kind.CORRECT;
    }

    public boolean changesData() {
        return excludes() || corrects();
    }

    public String describe(Design design) {
        return kind.label + " " + subject(design) + (correction == null ? "" : " to " + correction.text());
    }

    /** The ground in the practice's terms, with its section; empty unless this is an exclusion. */
    public String groundIn(Practice practice) {
        return practice.grounds().stream()
                .filter(each -> each.key().equals(ground))
                .map(each -> each.description() + " (section " + each.section() + ")")
                .findFirst()
                .orElse("");
    }
}
