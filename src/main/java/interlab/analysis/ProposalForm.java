package interlab.analysis;

import interlab.analysis.Proposal.Kind;
import interlab.design.Property;
import interlab.forms.Form;
import interlab.practices.Ground;
import interlab.practices.NaturalOrder;
import interlab.practices.Practice;
import interlab.sheets.DecimalMark;
import interlab.sheets.ParsedValue;
import interlab.sheets.ReportedValue;
import interlab.sheets.ReportedValues;
import interlab.web.Option;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a proposal from the forms that make one. */
final class ProposalForm {
    private ProposalForm() {}

    /** From the form on a cell's page. */
    static Proposal read(Form form, Target cell, Property property) {
        Kind kind = form.choice("kind", Kind.class, "Choose what should be done.");
        String reason = form.text("reason", "Give the reason. The report prints it.");
        return switch (kind) {
            case RETAIN, RETEST -> Proposal.of(kind, cell, null, "", reason);
            case CORRECT ->
                Proposal.of(
                        kind,
                        cell.result(form.integer("replicate", 1, 999, "the result’s number")),
                        readValue(form, property),
                        "",
                        reason);
            case EXCLUDE ->
                Proposal.of(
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
}
