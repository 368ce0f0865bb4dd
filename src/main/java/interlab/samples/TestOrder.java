package interlab.samples;

import interlab.design.Material;
import interlab.design.Replication;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which one laboratory tests its units (D2777 7.2.7, D6300 6.5.3.3). */
final class TestOrder {
    /** Blind duplicates have to be tested close together, and yet must not be told by their places (D6300 6.5.3.4). */
    private static final int MIXED = 3;

    record Turn(Material material, int replicate) {}

    private TestOrder() {}

    /** The materials at random. Replicates stay together, unless they are blind: then three materials' are mixed. */
    static List<Turn> of(RandomDraw draw, int drawPosition, List<Material> materials, Replication replication) {
        List<Material> order = draw.testOrder(drawPosition, materials);
        List<Turn> turns = new ArrayList<>();
        int from = 0;
        while (from < order.size()) {
            // A last material on its own would show as a pair, so it joins the group before it.
            int to = order.size() - from <= MIXED + 1 ? order.size() : from + MIXED;
            List<Turn> group = order.subList(from, to).stream()
                    .flatMap(material -> IntStream.rangeClosed(1, replication.unitsPerLaboratory())
                            .mapToObj(
                                    i -> new Turn(material, replication.unitPerResult() ? i : TestUnit.ALL_REPLICATES)))
                    .toList();
            turns.addAll(replication.blindDuplicates() ? draw.mix(drawPosition, from, group) : group);
            from = to;
        }
        return turns;
    }
}
