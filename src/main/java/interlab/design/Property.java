package interlab.design;

import interlab.forms.Form;
import java.util.ArrayList;
import java.util.List;

/** A quantity that is measured on every material. Results refer to it by its id, which is never reused. */
public record Property(int id, String name, String unit, int decimals) {
    public static final int MAX_DECIMALS = 12;

    static Property read(int id, Form form) {
        return new Property(
                id,
                form.line("name", "Enter the property’s name."),
                form.line("unit"),
                form.integer("decimals", 0, MAX_DECIMALS, "the decimal places"));
    }

    /** One property a line: name, unit and decimal places, as pasted from a spreadsheet or typed with semicolons. */
    static List<Property> readList(Form form) {
        List<Property> properties = new ArrayList<>();
        List<String> lines =
                form.text("list", "Paste at least one line.").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).strip().split(" *[\t;] *", -1);
            if (parts.length == 3 && !parts[0].isBlank() && parts[2].matches("\\d|1[0-2]")) {
                properties.add(new Property(0, parts[0], parts[1], Integer.parseInt(parts[2])));
            } else if (!lines.get(i).isBlank()) {
                form.reject(
                        "list",
                        "Line " + (i + 1) + " (“" + lines.get(i).strip() + "”) needs a name, a unit and 0 to "
                                + MAX_DECIMALS + " decimal places, such as “Lead; µg/L; 2”.");
            }
        }
        return properties;
    }

    public String heading() {
        return unit.isEmpty() ? name : name + ", " + unit;
    }
}
