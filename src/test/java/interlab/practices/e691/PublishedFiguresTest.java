package interlab.practices.e691;

import static interlab.practices.e691.Studies.analyze;
import static interlab.practices.e691.Studies.correctedGlucose;
import static interlab.practices.e691.Studies.csv;
import static interlab.practices.e691.Studies.glucose;
import static interlab.practices.e691.Studies.only;
import static interlab.practices.e691.Studies.pentosans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.Flag;
import interlab.statistics.e691.MandelH;
import interlab.statistics.e691.MandelK;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What Interlab displays against the tables printed in ASTM E691-99. The print carries rounded intermediates, so
 * means and deviations may differ by 0.0002, and h, k, r and R by 0.01.
 */
class PublishedFiguresTest {
    private static final String EXACT = "0";
    private static final String FINE = "0.0002";
    private static final String COARSE = "0.01";

    @Test
    void table2IsTheWorksheetOfGlucoseA() {
        Table worksheet = only(Table.class, analyze(glucose()).worksheets()).get(0);
        assertMatches(worksheet, 2, EXACT, EXACT, EXACT, FINE, FINE, FINE, COARSE, COARSE);
        assertThat(Studies.notes(worksheet))
                .containsExactly("Average = 41.5183;  s_x̄ = 0.6061;  s_r = 1.0632;  s_R = 1.0632");
    }

    @Test
    void tables3And4AreHAndKOfGlucose() {
        assertConsistency(glucose(), 3, "2.15", 4, "2.06");
    }

    @Test
    void tables6And7AreHAndKOnceC4IsCorrected() {
        assertConsistency(correctedGlucose(), 6, "2.15", 7, "2.06");
    }

    @Test
    void tables9And10AreHAndKOfPentosans() {
        assertConsistency(pentosans(), 9, "2.05", 10, "2.03");
    }

    @Test
    void table11IsThePrecisionOfGlucose() {
        assertMatches(summary(correctedGlucose()), 11, FINE, FINE, FINE, FINE, COARSE, COARSE);
    }

    @Test
    void table12IsThePrecisionOfPentosans() {
        assertMatches(summary(pentosans()), 12, FINE, FINE, FINE, FINE, COARSE, COARSE);
    }

    @Test
    void all280CriticalValuesOfTable5RoundToThePrint() {
        List<List<String>> printed = printed(5);
        assertThat(printed).hasSize(28).allSatisfy(row -> {
            int p = Integer.parseInt(row.get(0));
            assertThat(MandelH.critical(p)).isCloseTo(Double.parseDouble(row.get(1)), within(0.005));
            for (int n = 2; n <= 10; n++) {
                assertThat(MandelK.critical(n - 1, p * (n - 1)))
                        .as("k for p = %d, n = %d", p, n)
                        .isCloseTo(Double.parseDouble(row.get(n)), within(0.005));
            }
        });
    }

    /** 20.1.3, with h = 2.14 of Table 3 near its 2.15. */
    @Test
    void glucoseFlagsC4AndE2() {
        assertThat(analyze(glucose()).flags())
                .map(flag -> name(flag) + (flag.beyond() ? "" : " near"))
                .containsExactly("k C4", "k E2", "h C4 near");
        assertThat(analyze(correctedGlucose()).flags())
                .map(PublishedFiguresTest::name)
                .containsExactly("k E2");
    }

    /** 20.2.1 and 20.2.2. h of C1 and its critical value both print as 2.05, but are 2.049 and 2.054. */
    @Test
    void pentosansFlagLaboratories1And7() {
        List<Flag> flags = analyze(pentosans()).flags();
        assertThat(flags.stream().filter(Flag::beyond).map(PublishedFiguresTest::name))
                .containsExactly("h A7", "k B1", "k C1", "k D1", "k E1", "k G1", "k H7");
        assertThat(flags.stream().filter(flag -> !flag.beyond()).map(PublishedFiguresTest::name))
                .contains("h C1", "k A1");
        assertThat(flags.get(0).meaning()).contains("unusually low");
    }

    private static String name(Flag flag) {
        return flag.test() + " " + flag.material() + flag.laboratory();
    }

    private static Table summary(List<Datum> results) {
        return only(Table.class, analyze(results).summary()).get(0);
    }

    private static void assertConsistency(List<Datum> results, int h, String hCritical, int k, String kCritical) {
        List<Table> tables = only(Table.class, analyze(results).consistency());
        assertConsistency(tables.get(0), h, hCritical);
        assertConsistency(tables.get(1), k, kCritical);
    }

    private static void assertConsistency(Table table, int number, String critical) {
        int materials = table.columns().size() - 1;
        int last = table.rows().size() - 1;
        assertMatches(
                new Table(table.caption(), table.columns(), table.rows().subList(0, last), table.notes()),
                number,
                Stream.generate(() -> COARSE).limit(materials).toArray(String[]::new));
        assertThat(Studies.lines(table).get(last)).isEqualTo("Critical value" + (" " + critical).repeat(materials));
    }

    private static void assertMatches(Table ours, int number, String... tolerances) {
        List<List<String>> printed = printed(number);
        assertThat(ours.rows()).hasSameSizeAs(printed);
        for (int row = 0; row < printed.size(); row++) {
            List<String> expected = printed.get(row);
            List<Table.Entry> actual = ours.rows().get(row);
            assertThat(actual).hasSameSizeAs(expected);
            assertThat(actual.get(0).text()).isEqualTo(expected.get(0));
            for (int column = 1; column < expected.size(); column++) {
                assertThat(new BigDecimal(actual.get(column).text()))
                        .as("Table %d, row %s, column %d", number, expected.get(0), column)
                        .isCloseTo(
                                new BigDecimal(expected.get(column)), within(new BigDecimal(tolerances[column - 1])));
            }
        }
    }

    private static List<List<String>> printed(int number) {
        return csv("/e691/table-" + number + ".csv").stream().skip(1).toList();
    }
}
