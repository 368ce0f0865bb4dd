package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.forms.Form;
import interlab.practices.Datum;
import interlab.practices.Ground;
import interlab.practices.NaturalOrder;
import interlab.practices.Practice;
import interlab.practices.Scope;
import interlab.practices.Traits;
import interlab.sheets.DecimalMark;
import interlab.sheets.ParsedValue;
import interlab.sheets.ReportedValue;
import interlab.sheets.ReportedValues;
import interlab.web.Option;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** From the form on a cell's page. */
    static Proposal read(Form form, Target cell, Property property) {
        Kind kind = form.choice("kind", Kind.class, "Choose what should be done.");
        String reason = form.text("reason", "Give the reason. The report prints it.");
        return switch (kind) {
            case RETAIN, RETEST -> of(kind, cell, null, "", reason);
            case CORRECT ->
                of(
                        kind,
                        cell.result(form.integer("replicate", 1, 999, "the result’s number")),
                        readValue(form, property),
                        "",
                        reason);
            case EXCLUDE ->
                of(
                        kind,
                        readExtent(form, cell),
                        null,
                        form.line("ground", "Choose the ground for the exclusion."),
                        reason);
        };
    }

    /** From the overview of flags. */
    static Proposal readMany(Form form) {
        Stream<String> keys = form.raw("which").equals("matching")
                ? Stream.of(form.raw("matching").split(" ", -1))
                : form.values().keySet().stream()
                        .filter(field -> field.startsWith("flag-"))
                        .map(field -> field.substring("flag-".length()));
        List<Target> cells = keys.distinct()
                .sorted(NaturalOrder.INSTANCE)
                .flatMap(key -> Target.cell(key).stream())
                .toList();
        if (cells.isEmpty()) {
            form.reject("which", "Check at least one flag, or choose all that pass the filter.");
        }
        boolean exclude = form.raw("kind").equals(Kind.EXCLUDE.name());
        if (!exclude && !form.raw("kind").equals(Kind.RETAIN.name())) {
            form.reject("kind", "Choose what should be done.");
        }
        return new Proposal(
                exclude ? Kind.EXCLUDE : Kind.RETAIN,
                cells,
                null,
                exclude ? form.line("ground", "Choose the ground for the exclusion.") : "",
                form.text("reason", "Give the reason. The report prints it."));
    }

    static List<Option> grounds(Practice practice, Predicate<Ground> offered) {
        return practice.grounds().stream()
                .filter(ground -> !ground.byTest())
                .filter(offered)
                .map(ground -> new Option(
                        ground.key(),
                        ground.description(),
                        "Section " + ground.section() + ". For a "
                                + ground.scopes().stream()
                                        .sorted()
                                        .map(scope -> scope.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(" or a "))
                                + "."))
                .toList();
    }

    private static @Nullable ReportedValue readValue(Form form, Property property) {
        ParsedValue parsed = ReportedValues.parse(form.text("value"), property.unit(), DecimalMark.DETECT);
        if (parsed.value() == null) {
            form.reject(
                    "value",
                    parsed.ambiguous()
                            ? "Write the value with a decimal point and no thousands separator."
                            : Objects.requireNonNullElse(parsed.problem(), "Enter the right value."));
        }
        return parsed.value();
    }

    private static Target readExtent(Form form, Target cell) {
        String extent = form.raw("extent");
        if (extent.matches("[1-9][0-9]{0,2}")) {
            return cell.result(Integer.parseInt(extent));
        }
        return switch (extent) {
            case "cell" -> cell;
            case "laboratory" -> cell.wholeLaboratory(cell.propertyId());
            case "laboratory-everywhere" -> cell.wholeLaboratory(Target.ALL_PROPERTIES);
            case "material" -> cell.wholeMaterial(cell.propertyId());
            case "property" -> cell.allMaterials();
            case "material-everywhere" -> cell.wholeMaterial(Target.ALL_PROPERTIES);
            default -> {
                form.reject("extent", "Choose what to exclude.");
                yield cell;
            }
        };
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
