package interlab.causes;

import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One laboratory beside the others on every material, which is the evidence for its patterns. */
final class Profile {
    private static final int NAMED = 8;

    private Profile() {}

    static Table table(PropertyData data, String laboratory, List<Peers> cells) {
        boolean replicated = cells.stream().anyMatch(Profile::replicated);
        int width = replicated ? 6 : 4;
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Peers peers : cells) {
            Readings cell = peers.cell();
            Rounding means = new Rounding(peers.places() + 1);
            rows.add(Table.row(
                            cell.material(),
                            means.show(cell.mean()),
                            means.show(peers.between().center()),
                            means.show(cell.mean() - peers.between().center()),
                            replicated(peers) ? deviation(peers, Math.sqrt(cell.testVariance())) : Rounding.MISSING,
                            replicated(peers)
                                    ? deviation(peers, peers.betweenTests().deviation())
                                    : Rounding.MISSING)
                    .subList(0, width));
        }
        return new Table(
                Wording.caption(data, Text.plain("Laboratory " + laboratory + " beside the others, by rising level")),
                Stream.concat(
                                Stream.of(Table.Column.words("Material")),
                                Stream.of("Its average", "Others’ average", "Difference", "Its s", "Others’ s")
                                        .map(Table.Column::figures))
                        .limit(width)
                        .toList(),
                rows,
                List.of(Text.plain((replicated ? "s is the standard deviation of replicates. " : "")
                        + "The others’ figures leave out any cell that is itself far out.")));
    }

    private static boolean replicated(Peers peers) {
        return peers.cell().tests() > 1 && peers.within().known();
    }

    static String deviation(Peers peers, double deviation) {
        return new Rounding(peers.places() + 1).show(deviation);
    }

    /** The materials, in the order of their names. */
    static String names(List<Readings> cells) {
        List<String> names = cells.stream()
                .map(Readings::material)
                .sorted(NaturalOrder.INSTANCE)
                .toList();
        return names.size() <= NAMED
                ? Wording.series(names)
                : String.join(", ", names.subList(0, NAMED - 1)) + " and " + (names.size() - NAMED + 1) + " more";
    }
}
