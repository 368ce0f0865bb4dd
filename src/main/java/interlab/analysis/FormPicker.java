package interlab.analysis;

import interlab.design.Property;
import interlab.forms.Form;
import interlab.platform.Digests;
import interlab.practices.StatementForm;
import interlab.sheets.DecimalMark;
import interlab.sheets.ReportedValue;
import interlab.sheets.ReportedValues;
import interlab.web.Option;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The question of which form a property's statement takes (C802 8.4, E691 21.3). */
public record FormPicker(List<StatementForm.Offer> offers, StatementForm chosen) {
    private static final int MOST_GROUPS = 3;

    public String key() {
        return chosen.key().isEmpty()
                ? offers.stream()
                        .filter(StatementForm.Offer::suggested)
                        .map(StatementForm.Offer::key)
                        .findFirst()
                        .orElse("")
                : chosen.key();
    }

    public List<Option> groupForms() {
        return offers.stream()
                .filter(StatementForm.Offer::withinGroup)
                .map(offer -> new Option(offer.key(), offer.label()))
                .toList();
    }

    /** Whether a choice usually holds for all properties. Equations are judged one property at a time. */
    public boolean general() {
        return offers.stream().noneMatch(offer -> offer.key().equals(StatementForm.TABLE));
    }

    /** What follows the label of the form that stands until one is chosen. */
    public String mark() {
        return general() ? " (suggested)" : " (default)";
    }

    public String group(int index) {
        return index < chosen.groups().size() ? chosen.groups().get(index) : "";
    }

    public String boundary(int index) {
        return index < chosen.boundaries().size()
                ? chosen.boundaries().get(index).toPlainString()
                : "";
    }

    public String stamp() {
        return Digests.ofJson(chosen);
    }

    String label(StatementForm form) {
        return offers.stream()
                .filter(offer -> offer.key().equals(form.key()))
                .map(StatementForm.Offer::label)
                .findFirst()
                .orElse("");
    }

    StatementForm read(Form form, Property property) {
        String key = form.raw("form");
        if (offers.stream().noneMatch(offer -> offer.key().equals(key))) {
            form.reject("form", "Choose a form for the statement.");
        }
        List<BigDecimal> boundaries = new ArrayList<>();
        List<String> groups = new ArrayList<>();
        for (int i = 0; key.equals(StatementForm.GROUPS) && i < MOST_GROUPS; i++) {
            if (i > 0) {
                String field = "boundary" + (i - 1);
                if (i > 1 && form.text(field).isEmpty()) {
                    break;
                }
                ReportedValue level = ReportedValues.parse(form.text(field), property.unit(), DecimalMark.POINT)
                        .value();
                BigDecimal number = level == null ? null : level.number();
                if (number == null || boundaries.stream().anyMatch(lower -> lower.compareTo(number) >= 0)) {
                    form.reject(
                            field, "Enter the level at which the next group begins, as a number above any before it.");
                } else {
                    boundaries.add(number);
                }
            }
            String within = form.raw("group" + i);
            if (groupForms().stream().noneMatch(option -> option.value().equals(within))) {
                form.reject("group" + i, "Choose the form of group " + (i + 1) + ".");
            }
            groups.add(within);
        }
        return new StatementForm(key, boundaries, groups);
    }
}
