package interlab.results;

import interlab.design.Design;
import interlab.design.Property;
import interlab.forms.Form;
import interlab.sheets.DecimalMark;
import interlab.sheets.ParsedValue;
import interlab.sheets.ReportedValues;
import interlab.sheets.UnitResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The form that results are typed into.
 *
 * @param properties all of the study's, or one when they would not fit a page
 */
public record Grid(Worklist work, List<Property> properties, Map<Slot, Reported> sent, Map<Slot, Reported> unsent) {
    private static final int MOST_FIELDS = 600;

    /** With what has been sent, overlaid by a draft that the person came back from. */
    static Grid of(Worklist work, @Nullable Integer property, Optional<Draft> draft) {
        Design design = work.design();
        return new Grid(
                work,
                work.expected() > MOST_FIELDS ? List.of(design.propertyOrFirst(property)) : design.properties(),
                Result.latest(work.assignment()),
                draft.stream()
                        .flatMap(typed -> work.place(typed.typed()).stream())
                        .collect(Collectors.toMap(Reported::slot, Function.identity())));
    }

    public boolean partial() {
        return properties.size() < work.design().properties().size();
    }

    public String field(Worklist.Test test, Property property) {
        return "result-" + test.label() + "-" + test.shown() + "-" + property.id();
    }

    public String value(Worklist.Test test, Property property) {
        return textOf(unsent.getOrDefault(test.slot(property), sent.get(test.slot(property))), test);
    }

    /** Only what differs from the text on record is read, so an old decimal comma cannot clash with a new point. */
    List<UnitResult> read(Form form) {
        DecimalMark mark = form.checked("decimalMark")
                ? form.choice("decimalMark", DecimalMark.class, "Say what the comma means.")
                : DecimalMark.DETECT;
        List<UnitResult> results = new ArrayList<>();
        Set<String> known = new HashSet<>();
        String ambiguous = "";
        for (Property property : work.design().properties()) {
            work.tests().forEach(test -> known.add(field(test, property)));
            List<Worklist.Test> tests = work.tests().stream()
                    .filter(test ->
                            !form.text(field(test, property)).equals(textOf(sent.get(test.slot(property)), test)))
                    .toList();
            List<ParsedValue> values = ReportedValues.parseAll(
                    tests.stream().map(test -> form.text(field(test, property))).toList(), property.unit(), mark);
            for (int i = 0; i < tests.size(); i++) {
                Worklist.Test test = tests.get(i);
                ParsedValue parsed = values.get(i);
                if (parsed.ambiguous()) {
                    // One answer settles them all, so it is one question.
                    ambiguous = "“" + form.text(field(test, property)) + "” for " + test.label() + ", "
                            + property.name() + ": " + parsed.problem();
                } else if (parsed.value() != null) {
                    results.add(new UnitResult(test.label(), test.shown(), property.name(), parsed.value()));
                } else if (parsed.problem() != null) {
                    String field = field(test, property);
                    form.reject(
                            field,
                            test.label() + ", " + property.name() + " (“" + form.text(field) + "”): "
                                    + parsed.problem());
                }
            }
        }
        if (!ambiguous.isEmpty()) {
            form.reject("decimalMark", ambiguous);
        }
        form.values().forEach((field, text) -> {
            if (field.startsWith("result-") && !known.contains(field) && !text.isBlank()) {
                form.reject(
                        "",
                        "You typed " + text + " for unit " + field.split("-", -1)[1] + ", which is no longer on"
                                + " your list. Check the labels below, then continue.");
            }
        });
        return results;
    }

    private static String textOf(@Nullable Reported reported, Worklist.Test test) {
        return reported != null && reported.label().equals(test.label())
                ? reported.value().text()
                : "";
    }
}
