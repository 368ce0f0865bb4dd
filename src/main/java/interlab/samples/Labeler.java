package interlab.samples;

import interlab.design.Designs;
import interlab.design.Material;
import interlab.study.Study;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Names new units: by material and number, or with a code that gives away neither pair nor level (D2777 9.2). */
final class Labeler {
    private final Round round;
    private final boolean blind;
    private final Set<String> taken;

    Labeler(Study study, Round round) {
        this.round = round;
        this.blind = Designs.inForce(study).replication().blind();
        this.taken = TestUnit.of(round).stream().map(TestUnit::label).collect(Collectors.toCollection(HashSet::new));
    }

    TestUnit unit(Material material, int number, int drawRank) {
        String label = material.letter() + number;
        // The letter keeps a spreadsheet from taking the label for a number.
        for (int attempt = 0; blind && (attempt == 0 || !taken.add(label)); attempt++) {
            label = "S"
                    + (100_000
                            + new RandomDraw(round.seed())
                                    .choice("label " + material.letter() + " " + number, attempt, 900_000));
        }
        TestUnit unit = new TestUnit(round, material, number, label, drawRank);
        unit.persist();
        return unit;
    }
}
