package interlab.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The prefilled data sheet that a laboratory downloads, fills in and uploads. */
public final class DataSheets {
    private DataSheets() {}

    public static byte[] xlsx(SheetPlan plan) {
        return XlsxTemplate.write(new Template(plan));
    }

    public static byte[] csv(SheetPlan plan) {
        Template template = new Template(plan);
        List<String> headings = template.headings();
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(plan.title()));
        rows.add(List.of(template.reference()));
        Template.INSTRUCTIONS.forEach(instruction -> rows.add(List.of(instruction)));
        rows.add(List.of());
        rows.add(headings);
        for (Template.Line line : template.lines()) {
            SheetPlan.Measurand measurand = line.measurand();
            List<Object> row = new ArrayList<>(List.of(
                    line.order(), line.unit().label(), measurand.name(), measurand.unit(), measurand.decimals()));
            row.addAll(Collections.nCopies(headings.size() - row.size(), ""));
            rows.add(row);
        }
        return CsvWriter.write(rows);
    }
}
