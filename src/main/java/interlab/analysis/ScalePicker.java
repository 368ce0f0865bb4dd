package interlab.analysis;

import interlab.forms.Form;
import interlab.platform.Digests;
import interlab.practices.Scales;
import interlab.web.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The question of which transformation a property's results get (D6300 7.2). */
public record ScalePicker(Scales suggestion, Scales chosen) {
    private static final String AUTOMATIC = "auto";
    private static final String SAME = "same";

    private static final List<Option> FAMILIES = List.of(
            new Option("none", "None: the scatter is constant"),
            new Option("power", "Power: scatter ∝ (x + B0)^B"),
            new Option("log", "Logarithm: scatter ∝ x + B0"),
            new Option("arcsin", "Arcsine: scatter ∝ √(x(B − x))"),
            new Option("logistic", "Logistic: scatter ∝ x(B − x)"),
            new Option("arctan", "Arctangent: scatter ∝ x² + B²"));

    /** One transformation as three fields, whose names begin with {@code name}. */
    public record Fields(String name, List<Option> families, String family, String b, String offset) {
        static Fields of(String name, Option first, String spec) {
            List<String> parts = List.of(
                    ((spec.isEmpty() ? first.value() : spec).replaceFirst("^log:", "log::") + "::").split(":", -1));
            return new Fields(
                    name,
                    Stream.concat(Stream.of(first), FAMILIES.stream()).toList(),
                    parts.get(0),
                    parts.get(1),
                    parts.get(2));
        }
    }

    public Fields common() {
        return Fields.of("common", new Option(AUTOMATIC, "As the regression suggests"), chosen.common());
    }

    public Fields repeatability() {
        return Fields.of("repeatability", new Option(SAME, "The same"), chosen.repeatability());
    }

    /** Empty unless the regression finds that r needs a transformation of its own. */
    public String separately() {
        return suggestion.repeatability().isEmpty()
                ? ""
                : "Fitted alone, D suggests " + suggestion.common() + " for R, and d suggests "
                        + suggestion.repeatability() + " for r.";
    }

    public String stamp() {
        return Digests.ofJson(chosen);
    }

    static Scales read(Form form) {
        String common = spec(form, "common", AUTOMATIC);
        String repeatability = spec(form, "repeatability", SAME);
        boolean automatic = form.raw("common").equals(AUTOMATIC)
                && form.raw("repeatability").equals(SAME);
        return automatic
                ? Scales.AUTOMATIC
                : new Scales(common, repeatability, form.text("why", "Say why you chose this. The report prints it."));
    }

    private static String spec(Form form, String name, String unset) {
        String family = form.raw(name);
        if (family.equals(unset)) {
            return "";
        } else if (FAMILIES.stream().noneMatch(option -> option.value().equals(family))) {
            form.reject(name, "Choose a transformation from the list.");
            return "";
        }
        List<String> parts = new ArrayList<>(List.of(family));
        if (!List.of("none", "log").contains(family)) {
            parts.add(form.line(
                    name + "B",
                    "Enter B, such as " + (family.equals("power") ? "0.5 or 2/3." : "100 for a percentage.")));
        }
        if (List.of("log", "power").contains(family)
                && !form.line(name + "Offset").isEmpty()) {
            parts.add(form.line(name + "Offset"));
        }
        try {
            return parts.contains("") ? "" : Scales.spelled(String.join(":", parts));
        } catch (IllegalArgumentException e) {
            boolean offsetAtFault = family.equals("log")
                    || String.valueOf(e.getMessage()).startsWith("“" + form.line(name + "Offset") + "”");
            form.reject(name + (offsetAtFault ? "Offset" : "B"), String.valueOf(e.getMessage()));
            return "";
        }
    }
}
