package interlab.practices.d2777;

import interlab.statistics.d2777.Overall;
import interlab.statistics.d2777.Percent;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One sample of the statement with its figures.
 *
 * @param overall shared by the two samples of a blind duplicate
 * @param background of its matrix; zero when there is none
 */
record Level(Results results, Overall overall, BigDecimal background) {
    String name() {
        return results.name();
    }

    @Nullable
    BigDecimal recovery() {
        return Percent.recovery(overall.mean(), background, results.trueValue());
    }

    @Nullable
    BigDecimal bias() {
        return Percent.bias(recovery());
    }

    @Nullable
    BigDecimal relativeSd() {
        return Percent.relative(overall.sd(), overall.mean());
    }

    /** What the sample holds: the background and the true value added to it (12.1.3). */
    @Nullable
    BigDecimal concentration() {
        BigDecimal added = results.trueValue();
        return added == null ? null : added.add(background);
    }
}
