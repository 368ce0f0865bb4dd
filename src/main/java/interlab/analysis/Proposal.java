package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.forms.Form;
import interlab.practices.Datum;
import interlab.practices.Practice;
import interlab.sheets.DecimalMark;
import interlab.sheets.ParsedValue;
import interlab.sheets.ReportedValue;
import interlab.sheets.ReportedValues;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What someone wants done with some data, and why.
 *
 * @param correction the right value, for a correction
 * @param ground the key of the practice's ground, for an exclusion
 */
public record Proposal(Kind kind, Target target, @Nullable ReportedValue correction, String ground, String reason) {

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
            case RETAIN, RETEST -> new Proposal(kind, cell, null, "", reason);
            case CORRECT ->
                new Proposal(
                        kind,
                        cell.result(form.integer("replicate", 1, 999, "the result’s number")),
                        readValue(form, property),
                        "",
                        reason);
            case EXCLUDE ->
                new Proposal(
                        kind,
                        readExtent(form, cell),
                        null,
                        form.line("ground", "Choose the ground for the exclusion."),
                        reason);
        };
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
        if (!target.covers(result)) {
            return result;
        }
        if (correction != null) {
            return new Datum(
                    result.laboratory(),
                    result.material(),
                    result.replicate(),
                    Dataset.shown(correction.text(), correction.number()),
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
        return kind.label + " " + target.describe(design) + (correction == null ? "" : " to " + correction.text());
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
