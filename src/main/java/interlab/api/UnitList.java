package interlab.api;

import interlab.results.Worklist;
import interlab.sheets.SheetPlan;
import interlab.study.Actor;
import interlab.study.Schedule;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What a laboratory has to report: each property, for each replicate of each unit.")
public record UnitList(
        @Schema(description = "Why results cannot be sent now. Null when they can.", nullable = true) @Nullable
        String closed,

        @Schema(description = "Late results are taken, and marked.", nullable = true) @Nullable
        Instant resultsDue,

        List<Measurand> properties,
        @Schema(description = "In test order.") List<Unit> units,

        @Schema(description = "A complete submission answers each.")
        List<String> questions,

        @Schema(description = "What is on record for these units.")
        List<TypedResult> results) {

    public record Measurand(
            String name,
            String unit,
            @Schema(description = "The places to report.") int decimals) {}

    public record Unit(
            String label,

            @Schema(description = "The numbers of the values that it gives.")
            List<Integer> replicates) {}

    static UnitList of(Actor actor, Worklist work) {
        SheetPlan plan = work.plan();
        String blocker = work.blocker(actor);
        Schedule schedule = work.study().schedule();
        LocalDate due = schedule.resultsDue();
        return new UnitList(
                blocker.isEmpty() ? null : blocker,
                due == null
                        ? null
                        : due.atTime(23, 59, 59)
                                .atZone(ZoneId.of(schedule.timeZone()))
                                .withLaterOffsetAtOverlap()
                                .toInstant(),
                work.design().properties().stream()
                        .map(each -> new Measurand(each.name(), each.unit(), each.decimals()))
                        .toList(),
                plan.units().stream()
                        .map(unit -> new Unit(unit.label(), unit.replicates()))
                        .toList(),
                work.design().protocol().questions(),
                work.sent().stream()
                        .map(sent -> new TypedResult(
                                sent.label(),
                                sent.replicate(),
                                sent.property(),
                                sent.value().text()))
                        .toList());
    }
}
