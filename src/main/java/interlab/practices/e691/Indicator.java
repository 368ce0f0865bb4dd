package interlab.practices.e691;

import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table.Entry;
import interlab.practices.Flag;
import interlab.practices.Rounding;
import interlab.statistics.e691.CellStatistics;
import interlab.statistics.e691.Consistency;
import java.util.Optional;

/** The two consistency statistics, and how each is put to the reader. */
enum Indicator {
    H(
            "h",
            "Between-laboratory consistency",
            "h shows how far a laboratory’s average lies above or below that of all laboratories, in standard"
                    + " deviations of the laboratories’ averages."),
    K(
            "k",
            "Within-laboratory consistency",
            "k compares the scatter of a laboratory’s replicates with that of all laboratories: 1 is typical, and"
                    + " more means poorer repeatability.");

    final String symbol;
    final String title;
    final String explanation;

    Indicator(String symbol, String title, String explanation) {
        this.symbol = symbol;
        this.title = title;
        this.explanation = explanation;
    }

    Consistency of(CellStatistics cell) {
        return this == H ? cell.h() : cell.k();
    }

    Mark mark(CellStatistics cell) {
        if (of(cell).beyond()) {
            return Mark.FLAGGED;
        }
        return of(cell).near() ? Mark.NEAR : Mark.NONE;
    }

    Entry entry(String material, CellStatistics cell) {
        return new Entry(
                Rounding.CONSISTENCY.show(of(cell).value()), mark(cell), new Origin(cell.laboratory(), material));
    }

    Optional<Flag> flag(String material, CellStatistics cell) {
        Double value = of(cell).value();
        Double critical = of(cell).critical();
        if (value == null || critical == null || mark(cell) == Mark.NONE) {
            return Optional.empty();
        }
        boolean beyond = of(cell).beyond();
        return Optional.of(
                new Flag(cell.laboratory(), material, symbol, value, critical, beyond, meaning(value, beyond)));
    }

    private String meaning(double value, boolean beyond) {
        String degree = beyond ? "unusually" : "rather";
        if (this == K) {
            return "The replicates scatter " + degree + " widely.";
        }
        return "The laboratory’s average is " + degree + (value > 0 ? " high." : " low.");
    }
}
