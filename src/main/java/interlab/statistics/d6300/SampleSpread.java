package interlab.statistics.d6300;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sample's laboratories and repeats variances, D² and d² (7.2.2). With L cells, p pairs and N results:
 *
 * <pre>
 * d² = Σe²/2p               C² = Σn(c − m)²/(L − 1)       k = (N² − Σn²)/(N(L − 1))
 * D² = (C² + (k − 1)d²)/k   df = (kD²)² / (C⁴/(L − 1) + ((k − 1)d²)²/p)
 * </pre>
 *
 * @param laboratories null with fewer than two cells
 * @param repeats null without a complete pair
 */
public record SampleSpread(
        String sample,
        int cells,
        double mean,
        @Nullable Variance laboratories,
        @Nullable Variance repeats) {

    static SampleSpread of(ResultArray array, String sample) {
        List<Duplicate> cells = array.cells(sample);
        double mean = array.mean(sample);
        int pairs = (int) cells.stream().filter(Duplicate::complete).count();
        double within = cells.stream()
                        .mapToDouble(cell -> Math.pow(cell.difference(), 2))
                        .sum()
                / (2 * Math.max(1, pairs));
        Variance repeats = pairs == 0 ? null : new Variance(within, pairs);
        int df = cells.size() - 1;
        if (df == 0) {
            return new SampleSpread(sample, 1, mean, null, repeats);
        }
        double between = cells.stream()
                        .mapToDouble(cell -> cell.size() * Math.pow(array.denoised(cell.mean() - mean), 2))
                        .sum()
                / df;
        double results = (double) cells.size() + pairs;
        double k = (results * results - (cells.size() + 3.0 * pairs)) / (results * df);
        Variance total = Satterthwaite.sum(
                new Variance(between / k, df), new Variance((k - 1) * within / k, Math.max(1, pairs)));
        return new SampleSpread(sample, cells.size(), mean, total, repeats);
    }
}
