package interlab.documents;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups of bars with a critical line, mirrored below zero when two-sided. */
public record BarChart(Text caption, String groupAxis, String valueAxis, boolean twoSided, List<Group> groups)
        implements Block {
    public record Group(String label, List<Bar> bars) {}

    /** The limit belongs to the bar, because critical values differ between cells when data are missing. */
    public record Bar(
            String label, @Nullable Double value, @Nullable Double limit, Mark mark, Origin origin) {}
}
