package interlab.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import interlab.practices.Datum;
import interlab.practices.MethodPrecision;
import interlab.practices.Practice;
import interlab.practices.Practices;
import interlab.practices.PropertyData;
import interlab.statistics.Cell;
import interlab.statistics.Limit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyMeansTest {
    private static Cell cell(String laboratory, String... results) {
        return Cell.of(laboratory, Stream.of(results).map(BigDecimal::new).toList());
    }

    private static StudyMeans.Mean mean(double repeatabilitySd, double reproducibilitySd) {
        List<Cell> cells = List.of(cell("1", "10", "12"), cell("2", "14"), cell("3", "7", "9"));
        return StudyMeans.of(
                        new MethodPrecision(
                                List.of(new MethodPrecision.Level("A", cells, repeatabilitySd, reproducibilitySd)),
                                Limit.power(1, 0),
                                30),
                        "")
                .materials()
                .get(0);
    }

    /** By hand: (11 + 14 + 8)/3, and (4 − 9/4 · (1 − 2/3))/3 = 13/12. */
    @Test
    void averagesTheCellAveragesWhateverTheirSizes() {
        assertThat(mean(1.5, 2).mean()).isEqualTo(11);
        assertThat(mean(1.5, 2).standardError()).isCloseTo(Math.sqrt(13.0 / 12), within(1e-12));
    }

    @Test
    void aNegativeVarianceGivesAReason() {
        assertThatThrownBy(() -> StudyMeans.match("Oil", mean(1, 2), mean(4, 2)))
                .hasMessageContaining("Material Oil has no standard error by method Y");
    }

    /** The convention of docs/statistics-d6708.md, worked with NumPy and SciPy. */
    @ParameterizedTest
    @CsvSource({
        "e691, glucose, 0.74, 0.199565991, 35, 41.5183333, 0.277172078",
        "e691, pentosans, 0.7, 0.344090444, 54, 0.4047619, 0.023089604",
        "c802, cement, 0.99, 0.309720259, 50, 2977.6060606, 81.456944316"
    })
    void poolsAStudyThatStatesPrecisionByMaterial(
            String id, String file, double exponent, double coefficient, int df, double mean, double standardError)
            throws IOException {
        List<Datum> results = Files.readAllLines(Path.of("src/main/resources/examples", file + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> new Datum(
                        row[0], row[1], Integer.parseInt(row[2]), row[3], new BigDecimal(row[3]), false, null))
                .toList();
        Practice practice = Practices.byId(id);
        StudyMeans means = StudyMeans.of(practice, practice.analyze(new PropertyData("", "", 2, results, Map.of())))
                .orElseThrow();
        StudyMeans.Mean first = means.materials().stream()
                .filter(each -> each.material().equals("A"))
                .findFirst()
                .orElseThrow();
        assertThat(means.reproducibility().limit().at(10))
                .isCloseTo(coefficient * Math.pow(10, exponent), within(1e-7));
        assertThat(means.reproducibility().df()).isEqualTo(df);
        assertThat(first.mean()).isCloseTo(mean, within(1e-7));
        assertThat(first.standardError()).isCloseTo(standardError, within(1e-8));
        assertThat(means.convention()).contains("convention of Interlab");
    }
}
