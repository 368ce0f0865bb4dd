package interlab.comparison;

import interlab.agreement.Typed;
import interlab.documents.Facts;
import interlab.forms.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is settled before any result is seen.
 *
 * @param materials what kind they are, which bounds the use of the result; may be empty
 * @param practicalBias the smallest bias of practical concern (D6708 5.5)
 * @param proportional whether the property is never negative and its zero is physical (6.3.3.1)
 */
public record Plan(
        String methodX,
        String methodY,
        String property,
        String unit,
        String materials,
        String committee,
        double practicalBias,
        boolean proportional) {
    static Plan read(Form form) {
        return new Plan(
                form.line("methodX", "Enter the designation and name of method X."),
                form.line("methodY", "Enter the designation and name of method Y."),
                form.line("property", "Enter the property that both methods measure."),
                form.line("unit"),
                form.line("materials"),
                form.line("committee", "Enter the committee that is responsible for the methods."),
                practicalBias(form),
                form.checked("proportional"));
    }

    private static double practicalBias(Form form) {
        Optional<Double> bias = Typed.number(form.text("practicalBias")).filter(size -> size >= 0);
        if (bias.isEmpty()) {
            form.reject(
                    "practicalBias",
                    "Enter the smallest bias of practical concern as a number such as 0.5, without its unit. Enter 0 if any bias matters.");
        }
        return bias.orElse(0.0);
    }

    public String bias() {
        return Typed.show(practicalBias);
    }

    String biasWithUnit() {
        return (bias() + " " + unit).strip();
    }

    public Facts facts() {
        return Facts.of(
                "Method X",
                methodX,
                "Method Y",
                methodY,
                "Property",
                unit.isEmpty() ? property : property + ", " + unit,
                "Materials",
                materials,
                "Smallest bias of practical concern",
                biasWithUnit(),
                "Proportional correction",
                proportional ? "Allowed, since a result of zero means none of the property" : "Not allowed");
    }

    /** The changes that bear on the result, in words; empty when there is none. */
    String changesFrom(Plan before) {
        List<String> changes = new ArrayList<>();
        if (!biasWithUnit().equals(before.biasWithUnit())) {
            changes.add("Changed the smallest bias of practical concern from " + before.biasWithUnit() + " to "
                    + biasWithUnit());
        }
        if (proportional != before.proportional) {
            changes.add((proportional ? "Allowed" : "Ruled out") + " a proportional correction");
        }
        return String.join(". ", changes);
    }
}
