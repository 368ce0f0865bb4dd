package interlab.design;

import interlab.forms.Form;
import interlab.sheets.DecimalMark;
import interlab.sheets.ParsedValue;
import interlab.sheets.ReportedValue;
import interlab.sheets.ReportedValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One property's accepted reference values, from which bias is estimated (E691 3.2.4.3).
 *
 * @param values exact decimals, by material id
 * @param source where they come from
 */
public record ReferenceValues(Map<Integer, BigDecimal> values, String source) {
    static final ReferenceValues NONE = new ReferenceValues(Map.of(), "");

    static ReferenceValues read(Form form, Design design, Property property) {
        List<Material> materials = design.materials();
        List<ParsedValue> typed = ReportedValues.parseAll(
                materials.stream()
                        .map(material -> form.text("value" + material.id()))
                        .toList(),
                property.unit(),
                DecimalMark.DETECT);
        Map<Integer, BigDecimal> values = new TreeMap<>();
        for (int i = 0; i < materials.size(); i++) {
            ReportedValue value = typed.get(i).value();
            if (value != null && value.number() != null) {
                values.put(materials.get(i).id(), value.number());
            } else if (value != null || typed.get(i).problem() != null) {
                form.reject(
                        "value" + materials.get(i).id(),
                        "Material " + materials.get(i).letter() + ": "
                                + Objects.requireNonNullElse(
                                        typed.get(i).problem(), "Enter a plain number, or leave it empty."));
            }
        }
        return new ReferenceValues(
                values,
                values.isEmpty() ? form.line("source") : form.line("source", "Say where the values come from."));
    }

    public String of(Material material) {
        BigDecimal value = values.get(material.id());
        return value == null ? "" : value.toPlainString();
    }
}
