package interlab.practices.d6300;

import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.PilotRatios;
import interlab.statistics.d6300.SampleCount;
import java.util.List;
import java.util.OptionalInt;

/** The materials that a study needs, given its laboratories and a pilot (6.4.2, 6.4.3). */
record StudySize(PilotRatios pilot) {
    static final int PAIRS = 30;
    static final int FOR_A_TREND = 5;

    private static final List<Integer> LABORATORIES = List.of(5, 6, 7, 8, 9, 10, 12, 14, 16, 20);

    OptionalInt forReproducibility(int laboratories) {
        return SampleCount.needed(
                laboratories,
                pilot.interaction().doubleValue(),
                pilot.laboratories().doubleValue());
    }

    Table table() {
        return new Table(
                Text.plain("Materials needed, with " + pilot.describe()),
                List.of(
                        Table.Column.words("Laboratories"),
                        Table.Column.figures("For R"),
                        Table.Column.figures("For r"),
                        Table.Column.figures("Materials needed")),
                LABORATORIES.stream().map(this::row).toList(),
                List.of(Text.plain(
                        "r and R each need 30 degrees of freedom. Two materials are the least that can be analyzed, and five"
                                + " where precision varies with level. Where more than 20 are needed, bias between laboratories is likely:"
                                + " recruit more laboratories, or standardize the method further.")));
    }

    private List<Table.Entry> row(int laboratories) {
        OptionalInt between = forReproducibility(laboratories);
        int within = (PAIRS + laboratories - 1) / laboratories;
        int least = Math.max(within, pilot.levelDependent() ? FOR_A_TREND : 2);
        String tooMany = "over " + SampleCount.MOST;
        return Table.row(
                Integer.toString(laboratories),
                between.isPresent() ? Integer.toString(between.getAsInt()) : tooMany,
                Integer.toString(within),
                between.isPresent() ? Integer.toString(Math.max(least, between.getAsInt())) : tooMany);
    }
}
