package interlab.results;

import interlab.design.Property;
import interlab.documents.Table;
import interlab.platform.Words;
import interlab.sheets.Reading;
import interlab.sheets.SheetProblem;
import interlab.sheets.UnitResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;

/** A draft as it was read, for the laboratory to check. */
public record Check(Worklist work, Draft draft, Reading<UnitResult> reading, Changes changes) {

    public static Check of(Worklist work, Draft draft) {
        Reading<UnitResult> reading = draft.read(work.plan());
        return new Check(
                work, draft, reading, Changes.of(Result.latest(work.assignment()), work.place(reading.results())));
    }

    public int missing() {
        return work.expected() - changes.after().size();
    }

    public Table table() {
        return ResultTables.byTest(work, changes);
    }

    /** They rest on the laboratory's own sheet alone, and none says anything about the size of a result. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(
                reading.skipped().stream().map(SheetProblem::describe).toList());
        int missing = missing();
        if (missing > 0) {
            warnings.add(missing + " of " + Words.count(work.expected(), "result") + (missing == 1 ? " is" : " are")
                    + " still missing. You can send the rest later.");
        }
        if (work.place(reading.results()).size() < reading.results().size()) {
            warnings.add("Some results are for units that have been replaced since you typed them. They are left out.");
        }
        List<Reported> fresh = changes.fresh();
        long qualified = fresh.stream()
                .filter(reported -> reported.value().number() == null)
                .count();
        if (qualified > 0) {
            warnings.add(
                    Words.count(qualified, "result") + (qualified == 1 ? " is" : " are") + " not a plain number. Such"
                            + " a result is kept as you wrote it, and stays out of the statistics.");
        }
        for (Property property : work.design().properties()) {
            IntSummaryStatistics places = fresh.stream()
                    .filter(reported -> reported.slot().propertyId() == property.id())
                    .map(reported -> reported.value().number())
                    .filter(Objects::nonNull)
                    .mapToInt(BigDecimal::scale)
                    .summaryStatistics();
            // One short number may just have lost its trailing zeros.
            if (places.getCount() >= 3 && places.getMax() < property.decimals()) {
                warnings.add("The protocol asks for " + Words.count(property.decimals(), "decimal place") + " for "
                        + property.name() + ", and no result has as many. If you recorded more digits, send them.");
            }
        }
        return warnings;
    }
}
