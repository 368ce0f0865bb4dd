package interlab.causes;

import java.util.Comparator;
import java.util.List;

/** The variance within other laboratories' cells, without the wild ones. It has no degrees of freedom without replicates. */
record Pooled(double variance, int df) {
    private static final double WILD = 30;

    /** The least variance is that of rounding, which keeps ties from making every difference look large. */
    static Pooled of(List<Pooled> cells, double least) {
        List<Pooled> rising = cells.stream()
                .filter(cell -> cell.df > 0)
                .sorted(Comparator.comparingDouble(Pooled::variance))
                .toList();
        double squares = 0;
        int df = 0;
        for (int i = 0; i < rising.size(); i++) {
            Pooled cell = rising.get(i);
            if (i >= Band.core(rising.size()) && cell.variance > WILD * Math.max(squares / df, least)) {
                break;
            }
            squares += cell.variance * cell.df;
            df += cell.df;
        }
        return new Pooled(Math.max(least, squares / Math.max(1, df)), df);
    }

    boolean known() {
        return df >= Layout.FEWEST_PEERS;
    }

    double deviation() {
        return Math.sqrt(variance);
    }
}
