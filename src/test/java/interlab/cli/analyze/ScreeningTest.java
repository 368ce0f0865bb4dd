package interlab.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** D6300 on the command line. Expected values come from an independent calculation with NumPy and SciPy. */
class ScreeningTest {
    private static final Path BROMINE = Path.of("src/main/resources/examples/bromine.csv");
    private static final String HEADER = "laboratory,material,replicate,result\n";

    @TempDir
    Path folder;

    private static Run run(Path file, String options) {
        return Run.of(Stream.concat(
                        Stream.of("--practice", "d6300", file),
                        Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private static JsonNode property(Path file, String options) throws IOException {
        return run(file, "--format json " + options).json().at("/properties/0");
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("results.csv"), HEADER + rows);
    }

    private Path bromine(String pattern, String replacement) throws IOException {
        return file(Files.readString(BROMINE).substring(HEADER.length()).replaceAll("(?m)" + pattern, replacement));
    }

    private static void assertNumber(JsonNode node, String pointer, double expected) {
        assertThat(node.at(pointer).doubleValue()).as(pointer).isCloseTo(expected, within(5e-7));
    }

    @Test
    void bromineUnderTheNamesOfTheContract() throws IOException {
        JsonNode json = property(BROMINE, "");

        assertThat(json.get("transformation").textValue()).isEqualTo("power:2/3");
        assertThat(json.get("rejected").toString())
                .isEqualTo(
                        "[{\"laboratory\":\"D\",\"material\":\"1\",\"replicate\":1},{\"laboratory\":\"D\",\"material\":\"1\",\"replicate\":2}]");
        assertNumber(json, "/anova/laboratories/sumOfSquares", 0.035257);
        assertNumber(json, "/anova/interaction/sumOfSquares", 0.114320);
        assertNumber(json, "/anova/repeats/meanSquare", 0.021818 / 71);
        assertThat(json.get("anova").findValuesAsText("df")).containsExactly("8", "55", "71");
        assertThat(json.at("/anova/f").doubleValue()).isCloseTo(2.120, within(0.0005));
        assertNumber(json, "/repeatability/coefficient", 0.148296);
        assertNumber(json, "/reproducibility/coefficient", 0.309685);
        assertNumber(json, "/repeatability/df", 71);
        assertNumber(json, "/reproducibility/df", 72);
        assertThat(json.at("/reproducibility/equation").textValue()).isEqualTo("0.3097·x^(2/3)");
        assertNumber(json, "/materials/2/mean", 30.6 / 16);
        assertNumber(json, "/materials/2/reproducibilityLimit", 0.30968536 * Math.pow(30.6 / 16, 2.0 / 3));
        assertThat(run(BROMINE, "").out())
                .contains("bias between laboratories", "Typical values")
                .containsPattern("100 +3.19 +6.67");
    }

    @ParameterizedTest
    @CsvSource({
        "--exclude A:1:2, 1.013864, 15.75, 1.013892, 0.146336, 0.308269",
        "--exclude A:1:2 --exclude C:5 --exclude G:7, 1.013813, 15.25, 1.014424, 0.147855, 0.310910",
        "--keep-outliers, 1, 16, 1, 0.147518, 0.467761"
    })
    void missingValuesAndKeptOutliers(String options, double alpha, double beta, double gamma, double r, double bigR)
            throws IOException {
        JsonNode json = property(BROMINE, "--transform power:2/3 " + options);

        assertNumber(json, "/anova/alpha", alpha);
        assertNumber(json, "/anova/beta", beta);
        assertNumber(json, "/anova/gamma", gamma);
        assertNumber(json, "/repeatability/coefficient", r);
        assertNumber(json, "/reproducibility/coefficient", bigR);
        assertThat(json.get("rejected")).hasSize(options.contains("keep") ? 0 : 2);
    }

    @ParameterizedTest
    @CsvSource({
        "none, 56, 0.2690037, 0.55129857",
        "log, 72, 0.028808991, 0.08559646",
        "log:2, 18, 0.041124727, 0.09319636",
        "power:0.5:1, 13, 0.15553922, 0.28575149",
        "arcsin:200, 26, 0.015574773, 0.026594993",
        "logistic:200, 37, 0.0003449366, 0.00075649077",
        "arctan:10, 90, 0.0004839913, 0.0013859321"
    })
    void everyFamily(String spec, int rejected, double r, double bigR) throws IOException {
        JsonNode json = property(BROMINE, "--transform " + spec);

        assertThat(json.get("rejected")).hasSize(rejected);
        assertThat(json.at("/repeatability/coefficient").doubleValue()).isCloseTo(r, within(r * 1e-6));
        assertThat(json.at("/reproducibility/coefficient").doubleValue()).isCloseTo(bigR, within(bigR * 1e-6));
    }

    @Test
    void aWrongChoiceIsDestructiveAndSaysSo() throws IOException {
        JsonNode json = run(BROMINE, "--transform none --format json").json();

        assertThat(json.at("/properties/0/materials").findValuesAsText("material"))
                .containsExactly("3", "8", "1", "4", "5");
        assertThat(json.get("warnings").toString()).contains("56 of 144 results", "limit of 20 %");
    }

    @Test
    void separateTransformationsAreAnalyzedTwiceAndCalledUnconfirmed() throws IOException {
        String options = "--keep-outliers --transform power:2/3 --transform-repeatability log";
        JsonNode json = property(BROMINE, options);

        assertNumber(json, "/repeatability/coefficient", 0.11685767);
        assertNumber(json, "/reproducibility/coefficient", 0.46776054);
        // 0.1169x passes 0.4678x^(2/3) at 64.
        assertThat(run(BROMINE, options).out().replaceAll("\\s+", " "))
                .contains("unconfirmed", "R is smaller than r over part of the range");
    }

    @Test
    void differentSlopesDrawAWarningAndKeepOneTransformation() throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder();
        for (int cell = 0; cell < 96; cell++) {
            double mean = Math.pow(2, 3 + cell % 8) * (1 + 0.05 * random.nextGaussian());
            for (int replicate = 1; replicate <= 2; replicate++) {
                rows.append(String.format(
                        Locale.ROOT,
                        "%d,%d,%d,%.4f\n",
                        cell / 8,
                        cell % 8,
                        replicate,
                        mean + 0.05 * random.nextGaussian()));
            }
        }
        JsonNode json =
                run(file(rows.toString()), "--format json --keep-outliers").json();

        assertThat(json.get("warnings").toString()).contains("separate transformations", "none for r and log for R");
        assertThat(json.at("/properties/0/repeatabilityTransformation"))
                .isEqualTo(json.at("/properties/0/transformation"));
    }

    @Test
    void resultsOutsideTheDomainAreNamed() throws IOException {
        Run run = run(bromine("^B,3,1,.*", "B,3,1,-0.2"), "--transform log");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("needs results that are above 0", "-0.2 (laboratory B on material 3)", "offset");
        assertThat(run(BROMINE, "--transform arcsin:100").err()).contains("from 0 to 100", "material 7", "and 13 more");
        assertThat(run(bromine("^B,3,1,.*", "B,3,1,-0.2"), "--format json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("not transformed, because", "-0.2");
        assertThat(run(bromine("^B,3,1,.*", "B,3,1,-0.2"), "--transform log --exclude B:3:1")
                        .status())
                .isZero();
    }

    @Test
    void dataThatAreNoDuplicatesOrFallApartAreRefused() throws IOException {
        assertThat(run(Path.of("src/main/resources/examples/glucose.csv"), "").err())
                .contains("at most two results", "laboratory 1 on material A", "E691");
        assertThat(run(bromine("^([A-D],[1-4]|[E-J],[5-8]),.*\n", ""), "--keep-outliers")
                        .err())
                .contains("share no material", "(A, B, C and D)");
    }

    @Test
    void tiesMakeCochransTestRejectTooMuch() throws IOException {
        String rows = IntStream.range(0, 36)
                .mapToObj(cell -> "%1$d,%2$d,1,%3$d\n%1$d,%2$d,2,%4$s\n"
                        .formatted(
                                cell / 6,
                                cell % 6,
                                100 * (1 + cell % 6) + cell / 6,
                                100 * (1 + cell % 6)
                                        + cell / 6
                                        + (cell % 7 == 0 && cell < 28 ? Math.pow(0.5, cell / 7.0) : 0)))
                .collect(Collectors.joining());

        assertThat(run(file(rows), "--transform none --format json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("4 of 36 pairs (11.1 %)", "decision on which of them to retain is due");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,A,1,5\n",
                "1,A,1,5\n1,A,2,6\n",
                "1,A,1,5\n2,A,1,6\n1,B,1,7\n2,B,1,9\n",
                "1,A,1,<5\n1,A,2,<5\n",
                "1,A,1,5\n1,A,2,6\n2,A,1,5\n2,A,2,7\n3,A,1,0\n3,A,2,1\n",
                "1,A,1,0.1\n1,A,2,0.1\n2,A,1,0.1\n2,A,2,0.1\n3,A,1,0.1\n3,A,2,0.1\n1,B,1,0.7\n2,B,1,0.7\n3,B,1,0.7\n3,B,2,0.7\n",
                "1,A,1,1e99\n1,A,2,-2e99\n2,A,1,3e98\n2,A,2,1e-99\n1,B,1,-1e99\n2,B,1,4e90\n2,B,2,5e99\n"
            })
    void tooLittleDataGivesAReasonAndNoNonsense(String rows) throws IOException {
        Run json = run(file(rows), "--format json");
        Run text = run(file(rows), "--pdf " + folder.resolve("out.pdf"));

        assertThat(json.status() + text.status()).isZero();
        assertThat(json.out() + text.out()).doesNotContain("NaN", "Infinity");
        assertThat(json.json().get("warnings")).isNotEmpty();
        assertThat(json.json().at("/properties/0/rejected")).isEmpty();
    }

    @Test
    void aNarrowRangeOrABlankLeavesTheResultsUntransformedAndSaysWhy() throws IOException {
        Random random = new Random(2);
        String purity = IntStream.range(0, 120)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%d,%d,%d,%.4f\n",
                        i / 12,
                        i / 2 % 6,
                        1 + i % 2,
                        95 + 0.2 * (i / 2 % 6) + 0.002 * Math.pow(2, i / 2 % 6) * random.nextGaussian()))
                .collect(Collectors.joining());
        JsonNode narrow = run(file(purity), "--format json --keep-outliers").json();

        assertThat(narrow.at("/properties/0/transformation").textValue()).isEqualTo("none");
        assertThat(narrow.get("warnings").toString()).contains("too steep", "would reject");
        assertThat(run(bromine("^(.,3,.),0", "$1,-0"), "--format json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("Material 3: the average is not above zero");
    }

    @Test
    void wrongUsageExitsWithTwo() {
        assertThat(run(BROMINE, "--transform cube").status()).isEqualTo(2);
        assertThat(run(BROMINE, "--transform cube").err()).contains("power:B");
        assertThat(Run.e691(BROMINE, "--keep-outliers").status()).isEqualTo(2);
    }
}
