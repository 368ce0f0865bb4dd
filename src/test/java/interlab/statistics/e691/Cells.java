package interlab.statistics.e691;

import interlab.statistics.Cell;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class Cells {
    private Cells() {}

    /** One text of results for each laboratory. */
    static MaterialStatistics statistics(String... cells) {
        return statistics(Stream.of(cells)
                .map(cell -> Stream.of(cell.split(" ", -1)).map(BigDecimal::new).toList())
                .toList());
    }

    static MaterialStatistics statistics(List<List<BigDecimal>> cells) {
        return MaterialStatistics.of(IntStream.range(0, cells.size())
                .mapToObj(i -> Cell.of(String.valueOf(i + 1), cells.get(i)))
                .toList());
    }
}
