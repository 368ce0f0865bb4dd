package interlab.results;

import interlab.sheets.ReportedValue;
import java.math.BigDecimal;

/** A value with the slot that it is for and the label of the unit that gave it. */
public record Reported(Slot slot, String label, ReportedValue value) {

    /** A workbook drops trailing zeros, so 41.1 sent after 41.10 is no change. */
    boolean repeats(Reported earlier) {
        BigDecimal number = value.number();
        BigDecimal before = earlier.value.number();
        return label.equals(earlier.label)
                && ((number == null || before == null)
                        ? value.text().equals(earlier.value.text())
                        : number.compareTo(before) == 0);
    }
}
