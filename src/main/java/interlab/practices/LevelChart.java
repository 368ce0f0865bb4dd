package interlab.practices;

import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a chart of figures against the materials' averages. A material that lacks a figure gets no point. */
public final class LevelChart<M> {
    private final List<M> materials;
    private final Function<M, String> name;
    private final Function<M, @Nullable BigDecimal> level;
    private final List<Series> series = new ArrayList<>();

    public LevelChart(List<M> materials, Function<M, String> name, Function<M, @Nullable BigDecimal> level) {
        this.materials = materials;
        this.name = name;
        this.level = level;
    }

    public LevelChart<M> with(String title, Function<M, @Nullable BigDecimal> figure) {
        List<Point> points = new ArrayList<>();
        for (M material : materials) {
            BigDecimal x = level.apply(material);
            BigDecimal y = figure.apply(material);
            if (x != null && y != null && Double.isFinite(x.doubleValue()) && Double.isFinite(y.doubleValue())) {
                points.add(new Point(x.doubleValue(), y.doubleValue(), name.apply(material)));
            }
        }
        if (!points.isEmpty()) {
            series.add(new Series(title, true, points));
        }
        return this;
    }

    /** Empty when there is nothing to plot. */
    public Optional<ScatterChart> chart(PropertyData property, Text subject, String yAxis) {
        if (series.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new ScatterChart(
                Wording.caption(property, subject), Wording.withUnit("Average", property), yAxis, List.copyOf(series)));
    }
}
