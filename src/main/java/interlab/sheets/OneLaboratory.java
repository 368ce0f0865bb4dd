package interlab.sheets;

import interlab.sheets.SheetPlan.Measurand;
import interlab.sheets.SheetPlan.Unit;
import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.layout.Entry;
import interlab.sheets.layout.Layouts;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.layout.Vocabulary;
import interlab.sheets.notation.Units;
import java.util.List;
import java.util.Optional;

/** A sheet that answers a plan. It knows no other laboratory's labels, so no message can give one away. */
final class OneLaboratory implements Subject<UnitResult> {
    private final SheetPlan plan;
    private final PlanIndex index;

    OneLaboratory(SheetPlan plan) {
        this.plan = plan;
        index = new PlanIndex(plan);
    }

    @Override
    public Vocabulary vocabulary() {
        return index;
    }

    @Override
    public void inspect(List<Grid> grids, Problems problems) {
        Template.foreignReference(grids, plan)
                .ifPresent(cell -> problems.problem(
                        cell,
                        "This data sheet belongs to another study."
                                + " Download the one for this study and enter the results there."));
    }

    @Override
    public Optional<String> lacks(SheetMapping table) {
        if (!table.gives(Role.SAMPLE)) {
            return Optional.of("the label");
        }
        return table.gives(Role.PROPERTY) || plan.measurands().size() == 1
                ? Optional.empty()
                : Optional.of("the property");
    }

    @Override
    public String headings() {
        String property = plan.measurands().size() > 1 ? ", Property" : "";
        return "Use the data sheet of this study, or head the columns Label" + property + " and Result.";
    }

    @Override
    public Optional<Slot> place(Entry entry, Problems problems) {
        Optional<Measurand> measurand = measurand(entry);
        if (measurand.isEmpty()) {
            problems.problem(
                    entry.property(),
                    entry.property().isEmpty()
                            ? "The property of this row's results is missing. Enter it as it stands on your data sheet."
                            : "The study has no property of this name."
                                    + " Spell it as on your data sheet, or remove its results.");
        } else if (!index.isProperty(entry.property().text())) {
            String stated = Layouts.nameAndUnit(entry.property()).get(1);
            if (!stated.isEmpty() && !Units.same(stated, measurand.get().unit())) {
                problems.problem(
                        entry.property(),
                        ValueParser.otherUnit(stated, measurand.get().unit()));
            }
        }
        Optional<Slot> slot = slot(entry, measurand.map(Measurand::name).orElse(""), problems);
        return measurand.isPresent() ? slot : Optional.empty();
    }

    private Optional<Slot> slot(Entry entry, String property, Problems problems) {
        Cell sample = entry.sample();
        Optional<Unit> labeled = index.unit(sample.text());
        List<Unit> units = labeled.map(List::of).orElseGet(() -> index.unitsOf(sample.text()));
        if (units.isEmpty()) {
            problems.problem(
                    sample,
                    sample.isEmpty()
                            ? "The label of this row's results is missing. Copy it from the test unit."
                            : "This is not the label of one of your test units."
                                    + " Check it against the unit and your packing list.");
            return Optional.empty();
        }
        // A blind laboratory cannot know which replicate a unit is, so a label counts its own results from 1.
        List<Integer> asked = units.stream()
                .flatMap(unit -> unit.replicates().stream())
                .sorted()
                .toList();
        int position = asked.size() == 1 ? 1 : entry.replicate();
        if (position > asked.size()) {
            problems.problem(
                    entry.replicateCell(),
                    "The study asks for " + asked.size() + " results here, and this is number " + position
                            + ". Correct the replicate, or remove the extra result.");
            return Optional.empty();
        }
        Integer replicate = asked.get(position - 1);
        return units.stream()
                .filter(unit -> unit.replicates().contains(replicate))
                .findFirst()
                .map(unit -> new Slot("", unit.label(), replicate, property));
    }

    private Optional<Measurand> measurand(Entry entry) {
        Cell name = entry.property();
        if (name.isEmpty()) {
            return plan.measurands().size() == 1 ? Optional.of(plan.measurands().get(0)) : Optional.empty();
        }
        return index.measurand(name.text())
                .or(() -> index.measurand(Layouts.nameAndUnit(name).get(0)));
    }

    @Override
    public String unit(Entry entry, String stated) {
        return measurand(entry).map(Measurand::unit).orElse(stated);
    }

    @Override
    public UnitResult result(Slot slot, ReportedValue value) {
        return new UnitResult(slot.sample(), slot.replicate(), slot.property(), value);
    }
}
