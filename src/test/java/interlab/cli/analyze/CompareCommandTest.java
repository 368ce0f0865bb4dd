package interlab.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import interlab.cli.Main;
import interlab.testing.Screen;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
    private static final Path CASES = Path.of("src/test/resources/d6708");
    private static final String DF = "--df-x 40 --df-y 35";
    private static final String LIMITS = DF + " --rx 0.2772,0.5 --ry 0.11088,1";

    @TempDir
    Path folder;

    static Stream<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    private static Run compare(Path file, String options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of("compare", file.toString()), Stream.of(options.split(" ", -1)))
                .toArray(String[]::new);
        Run run = new Run(Main.run(new PrintWriter(out), new PrintWriter(err), line), out.toString(), err.toString());
        assertThat(run.out() + run.err()).doesNotContain("NaN", "Infinity", "Exception");
        return run;
    }

    private static JsonNode json(Path file, String options) throws IOException {
        Run run = compare(file, options + " --format json");
        assertThat(run.err()).isEmpty();
        return run.json();
    }

    private static JsonNode given(String name) throws IOException {
        return new ObjectMapper().readTree(CASES.resolve(name + ".json").toFile());
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("means.csv"), text);
    }

    /** A case with each row rewritten from its fields $1 to $5. */
    private Path rewritten(String name, String row) throws IOException {
        return table(
                Files.readString(CASES.resolve(name + ".csv")).replaceAll("(?m)^([MP]\\d+),(.*),(.*),(.*),(.*)$", row));
    }

    private static void assertHolds(JsonNode actual, JsonNode expected, String place) {
        if (expected.isNumber()) {
            assertThat(actual.isNumber()).as(place).isTrue();
            assertThat(actual.asDouble())
                    .as(place)
                    .isCloseTo(expected.asDouble(), within(1e-6 * Math.max(1, Math.abs(expected.asDouble()))));
        } else if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(actual.path(field.getKey()), field.getValue(), place + "." + field.getKey()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(expected.size());
            IntStream.range(0, expected.size()).forEach(i -> assertHolds(actual.get(i), expected.get(i), place + i));
        } else {
            assertThat(actual).as(place).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reproducesEachCaseAndNamesWhatIsUnconfirmed(String name) throws IOException {
        JsonNode expected = given(name).get("expected");
        String options = given(name).get("options").asText();
        JsonNode result = json(CASES.resolve(name + ".csv"), options);
        assertHolds(result, expected, name);
        assertThat(result.get("predictions").size())
                .isEqualTo(expected.path("predictions").size());
        assertThat(result.get("fits").size()).isEqualTo(expected.path("fits").size());

        String outcome = expected.get("outcome").asText();
        String text = compare(CASES.resolve(name + ".csv"), options).out().replaceAll("\\s+", " ");
        assertThat(text).contains(outcome, "Can method X tell the materials apart?", "Unconfirmed: the outcome code");
        assertThat(text.contains("allowance for random biases")).isEqualTo(outcome.matches("A[24]"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void swappingTheMethodsInvertsTheCorrection(String name) throws IOException {
        JsonNode expected = given(name).get("expected");
        String options = given(name)
                .get("options")
                .asText()
                .replace("-x", "-z")
                .replace("-y", "-x")
                .replace("-z", "-y")
                .replace("-rx", "-rz")
                .replace("-ry", "-rx")
                .replace("-rz", "-ry");
        JsonNode forward = expected.path("predictions").path(0);
        JsonNode swapped = json(
                rewritten(name, "$1,$4,$5,$2,$3"),
                options + " --predict " + forward.path("y").asDouble());
        assertThat(swapped.get("outcome")).isEqualTo(expected.get("outcome"));
        assertThat(swapped.get("correction")).isEqualTo(expected.get("correction"));
        for (Map.Entry<String, JsonNode> fit : expected.path("fits").properties()) {
            double b = fit.getValue().get("b").asDouble();
            assertHolds(
                    swapped.get("fits").get(fit.getKey()),
                    new ObjectMapper()
                            .valueToTree(Map.of(
                                    "a",
                                    -fit.getValue().get("a").asDouble() / b,
                                    "b",
                                    1 / b,
                                    "css",
                                    fit.getValue().get("css"))),
                    fit.getKey());
        }
        if (!forward.isMissingNode()) {
            assertHolds(
                    swapped.get("predictions").get(1),
                    new ObjectMapper()
                            .valueToTree(Map.of(
                                    "y",
                                    28,
                                    "reproducibility",
                                    forward.get("reproducibility").asDouble()
                                            / expected.get("b").asDouble())),
                    "back");
        }
    }

    /** Computed with NumPy and SciPy from the case's expected fits. */
    @ParameterizedTest
    @CsvSource({
        "spreadX, 4918.31116, 2.03758", "spreadY, 975.43613, 2.07496", "correlated, 4545.07474, 2.91298",
        "anyCorrection, 4.30863, 4.10282", "firstTerm, 2.03469, 2.22814", "secondTerm, 2.11596, 2.22814",
        "sampleSpecificBiases, 11.88454, 18.30704", "notNormal, 0.37145, 0.752"
    })
    void givesEachTestItsStatisticAndCriticalValue(String test, double statistic, double critical) throws IOException {
        JsonNode result = json(CASES.resolve("class2-neither-t.csv"), DF);
        assertThat(result.at("/tests/" + test + "/statistic").asDouble()).isCloseTo(statistic, within(1e-5));
        assertThat(result.at("/tests/" + test + "/critical").asDouble()).isCloseTo(critical, within(1e-5));
        assertThat(result.get("correlation").asDouble()).isCloseTo(0.9993257, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"e90, e90, 1", "e-90, e-90, 1", "e-90, e90, 1e180", "e90, e-90, 1e-180"})
    void theSlopeFollowsTheUnitsHoweverExtreme(String x, String y, double factor) throws IOException {
        Path file = rewritten("class2", "$1,$2" + x + ",$3" + x + ",$4" + y + ",$5" + y);
        JsonNode result = json(file, LIMITS + " --proportional --predict 1e99 --pdf " + folder.resolve("out.pdf"));
        assertThat(result.at("/fits/2/b").asDouble() / factor).isCloseTo(0.8390737, within(1e-6));
        assertThat(result.at("/fits/2/css").asDouble()).isCloseTo(4.222744, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$1,$2,$3,$2,$3 | identical for every material",
                "$1,$2,$3,$2e1,$5 | exactly on a straight line",
                "$1,$2,0,$4,$5 | Row 2, column C (\"0\"): A standard error has to be above zero",
                "$1,$2,$3,$4,-$5 | Row 13, column E",
                "$1,$2,$3e-20,$4,$5 | too fine to compute with",
                "M,$2,$3,$4,$5 | Row 2 has this material too",
                "$1,$2,$3,,$5 | Row 2, column D: A number is needed for y",
                "$1,<$2,$3,$4,$5 | A number is needed for x",
                "$1,$2,$3,$4,0,5 | a decimal comma may have split a number",
                "'' | nothing under them"
            })
    void refusesWhatCannotBeAssessed(String row, String message) throws IOException {
        Run run = compare(rewritten("class2", row), DF);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @Test
    void needsThreeMaterialsAndWarnsBelowTen() throws IOException {
        String two = "Sample;Mean X (mg/L);SE (X);Y;se y\nA;1,0;0,1;1,1;0,1\nB;5,0;0,1;5,2;0,1\n";
        assertThat(compare(table(two), DF).err()).contains("only 2 materials", "at least 3");
        JsonNode result = json(table(two + "C;9,0;0,1;8,9;0,1\n"), DF);
        assertThat(result.get("warnings").toString()).contains("only 3 materials");
        // The mean difference, since the weights are equal.
        assertThat(result.at("/fits/1a/a").asDouble()).isCloseTo(0.2 / 3, within(1e-12));
        assertThat(compare(table("material,x,y\nA,1,2\n"), DF).err()).contains("se_x is missing", "se_y is missing");
    }

    @Test
    void warnsOfNegativeMeansAndOfAFallingLine() throws IOException {
        JsonNode result = json(rewritten("class2", "$1,-$2,$3,$4,$5"), LIMITS + " --proportional");
        assertThat(result.get("fits").has("1b")).isFalse();
        assertThat(result.get("warnings").toString()).contains("was not tried", "slope is negative");
        assertThat(json(rewritten("class2-random-bias", "$1,-$2,$3,-$4,$5"), LIMITS)
                        .get("warnings")
                        .toString())
                .contains("no usable value at one of the means");
    }

    @Test
    void aPredictionWithoutAnIntervalSaysWhy() throws IOException {
        JsonNode bare = json(CASES.resolve("class2.csv"), DF + " --predict 28");
        assertThat(bare.at("/predictions/0/y").asDouble()).isCloseTo(27.7600017, within(1e-6));
        assertThat(bare.at("/predictions/0/reproducibility").isNull()).isTrue();
        assertThat(bare.get("warnings").toString()).contains("was not given");
        JsonNode outside = json(CASES.resolve("class2.csv"), LIMITS + " --predict 100 --predict -4");
        assertThat(outside.at("/predictions/1/reproducibility").isNull()).isTrue();
        assertThat(outside.get("warnings").toString())
                .contains("X = 100 is outside the range", "no interval at X = -4");
    }

    @Test
    void holdsTheCorrectionAgainstThePracticalBiasInThePdf() throws IOException {
        Path pdf = folder.resolve("out.pdf");
        compare(CASES.resolve("class1a.csv"), LIMITS + " --practical-bias 2.5 --predict 28 --pdf " + pdf);
        assertThat(Screen.pdfText(Files.readAllBytes(pdf)))
                .contains("Ŷ = X − 2.080", "too small to matter", "28 25.92 2.28 23.64 28.20", "Normal plot");
        assertThat(compare(CASES.resolve("class1a.csv"), DF + " --practical-bias 2")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("matters in practice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--df-x 40",
                "--df-x 0 --df-y 35",
                DF + " --rx 1,0",
                DF + " --rx 1 --ry 1,0",
                DF + " --rx 0,1 --ry 1,0",
                DF + " --predict x"
            })
    void wrongOptionsAreWrongUsage(String options) {
        assertThat(compare(CASES.resolve("class2.csv"), options).status()).isEqualTo(2);
    }
}
