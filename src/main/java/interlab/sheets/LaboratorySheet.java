package interlab.sheets;

import interlab.sheets.layout.SheetMapping;
import java.util.List;

/** Reads one laboratory's data sheet, on which results go by the labels of its test units. */
public final class LaboratorySheet {
    private LaboratorySheet() {}

    public static Reading<UnitResult> read(byte[] bytes, SheetPlan plan, DecimalMark mark) {
        return read(bytes, plan, mark, List.of());
    }

    /** Reads the tables that a person pointed out. With none, the layout is recognized. */
    public static Reading<UnitResult> read(
            byte[] bytes, SheetPlan plan, DecimalMark mark, List<SheetMapping> mappings) {
        return new SheetReader<>(new OneLaboratory(plan)).read(bytes, mark, mappings);
    }
}
