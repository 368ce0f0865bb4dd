package interlab.practices;

import interlab.statistics.Cell;
import interlab.statistics.Limit;
import interlab.statistics.d6708.MaterialMean;
import interlab.statistics.d6708.PooledPrecision;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a comparison the precision of a study that states it material by material, by {@link PooledPrecision}. */
public final class PooledMethod {
    private static final double LIMIT_FACTOR = 2.8;

    private final Map<String, List<Cell>> cells = new LinkedHashMap<>();
    private final List<PooledPrecision.Found> found = new ArrayList<>();

    /** A material without both standard deviations is passed over. */
    public void add(
            String material,
            List<Cell> itsCells,
            @Nullable BigDecimal repeatabilitySd,
            @Nullable BigDecimal reproducibilitySd) {
        if (repeatabilitySd != null && reproducibilitySd != null) {
            cells.put(material, itsCells);
            found.add(new PooledPrecision.Found(
                    MaterialMean.of(itsCells, 0, 0).mean(),
                    itsCells.size(),
                    repeatabilitySd.doubleValue(),
                    reproducibilitySd.doubleValue()));
        }
    }

    public Optional<MethodPrecision> precision() {
        if (found.isEmpty()) {
            return Optional.empty();
        }
        PooledPrecision pooled = PooledPrecision.of(found);
        Limit sd = pooled.reproducibilitySd();
        List<MethodPrecision.Level> levels = new ArrayList<>();
        cells.forEach((material, itsCells) -> {
            double mean = found.get(levels.size()).mean();
            levels.add(new MethodPrecision.Level(
                    material, itsCells, pooled.repeatabilitySd().at(mean), sd.at(mean)));
        });
        return Optional.of(
                new MethodPrecision(levels, new Limit(LIMIT_FACTOR * sd.coefficient(), sd.scale()), pooled.df()));
    }
}
