package interlab.samples;

import interlab.recruiting.Laboratory;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** A laboratory with its units in test order. */
public record Box(Laboratory laboratory, Assignment assignment, List<TestUnit> units) {
    static List<Box> of(Study study) {
        Map<UUID, Assignment> assignments = Assignment.of(study);
        Map<Optional<UUID>, List<TestUnit>> units = Round.main(study).stream()
                .flatMap(round -> TestUnit.of(round).stream())
                .sorted(Comparator.comparingInt(unit -> unit.place().testOrder()))
                .collect(Collectors.groupingBy(
                        unit -> Optional.ofNullable(unit.place().assignmentId())));
        List<Box> boxes = new ArrayList<>();
        for (Laboratory laboratory : Laboratory.of(study)) {
            Assignment assignment = assignments.get(laboratory.id());
            if (assignment != null) {
                boxes.add(new Box(laboratory, assignment, units.getOrDefault(Optional.of(assignment.id()), List.of())));
            }
        }
        return boxes;
    }

    public static Optional<Box> of(Study study, Laboratory laboratory) {
        return Assignment.of(study, laboratory)
                .map(assignment -> new Box(laboratory, assignment, TestUnit.of(assignment)));
    }

    public boolean awaitsShipment() {
        return laboratory.takesPart() && assignment.awaitsShipment();
    }
}
