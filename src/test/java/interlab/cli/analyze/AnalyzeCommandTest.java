package interlab.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command's contract. Glucose figures are those of ASTM E691-99, Tables 2 to 4 and 11. */
class AnalyzeCommandTest {
    private static final String HEADER = "laboratory,material,replicate,result\n";
    private static final String ROW_A_OF_TABLE_11 = "A +41.5183 +0.6061 +1.0632 +1.0632 +2.98 +2.98";

    @TempDir
    Path folder;

    private Path glucose;

    @BeforeEach
    void copyExample() throws IOException {
        glucose = folder.resolve("glucose.csv");
        try (InputStream in = getClass().getResourceAsStream("/examples/glucose.csv")) {
            Files.copy(in, glucose);
        }
    }

    @Test
    void warnsOfFiguresThatWereNotRead() throws IOException {
        Path file = Files.writeString(folder.resolve("aside.csv"), "Lab,A,B\n1,1.1,5.1\nMax,1.1,5.1\n");
        assertThat(Run.e691(file, "--format", "json").json().at("/warnings/0").textValue())
                .contains("Row 3", "Max");
        assertThat(Run.e691(file).out()).contains("Row 3");
    }

    @Test
    void textIsTheDefault() {
        Run run = Run.e691(glucose);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).containsPattern(ROW_A_OF_TABLE_11).containsPattern("4 +C +k +2.41 +2.06 +beyond");
    }

    @Test
    void jsonHasTheNamesOfTheContract() throws IOException {
        JsonNode json = Run.e691(glucose, "--format", "json").json();
        assertThat(json.get("practice").textValue()).isEqualTo("e691");
        assertThat(json.get("warnings")).isEmpty();
        assertThat(json.at("/properties/0/name").textValue()).isEmpty();
        JsonNode b = json.at("/properties/0/materials/1");
        assertThat(b.get("material").textValue()).isEqualTo("B");
        assertThat(b.get("laboratories").intValue()).isEqualTo(8);
        assertThat(b.get("results").intValue()).isEqualTo(24);
        assertNumber(b, "mean", 79.6796, 0.0002);
        assertNumber(b, "repeatabilitySd", 1.4949, 0.0002);
        assertNumber(b, "reproducibilitySd", 1.5796, 0.0002);
        assertNumber(b, "repeatabilityLimit", 4.19, 0.01);
        assertNumber(b, "reproducibilityLimit", 4.42, 0.01);
        JsonNode a1 = json.at("/properties/0/materials/0/cells/0");
        assertThat(a1.get("laboratory").textValue()).isEqualTo("1");
        assertThat(a1.get("n").intValue()).isEqualTo(3);
        assertNumber(a1, "mean", (41.03 + 41.45 + 41.37) / 3, 1e-12);
        assertNumber(a1, "sd", 0.2230, 0.0002);
        assertNumber(a1, "h", -0.39, 0.01);
        assertNumber(a1, "k", 0.21, 0.01);
        assertNumber(a1, "hCritical", 2.15, 0.01);
        assertNumber(a1, "kCritical", 2.06, 0.01);
        assertThat(json.at("/properties/0/materials/2/cells/3/flags")).hasToString("[\"k\"]");
    }

    @Test
    void thePdfComesBesideTheOutput() throws IOException {
        Path pdf = folder.resolve("glucose.pdf");
        assertThat(Run.e691(glucose, "--pdf", pdf, "--format", "json").json().has("properties"))
                .isTrue();
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document)).containsPattern(ROW_A_OF_TABLE_11);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 21, 21", "4:C, 24, 21", "4:C:2, 24, 23"})
    void excludesALaboratoryACellOrAResult(String pattern, int onA, int onC) throws IOException {
        JsonNode json =
                Run.e691(glucose, "--format", "json", "--exclude", pattern).json();
        assertThat(json.get("excluded")).map(JsonNode::textValue).containsExactly(pattern);
        JsonNode materials = json.at("/properties/0/materials");
        assertThat(materials.at("/0/results").intValue()).isEqualTo(onA);
        assertThat(materials.at("/2/results").intValue()).isEqualTo(onC);
    }

    @Test
    void aNameMayHoldAColon() throws IOException {
        Path file = file(HEADER + "1,1:10,1,5\n1,1:10,2,7\n1,1:10,3,99\n");
        assertNumber(
                Run.e691(file, "--format", "json", "--exclude", "1:1:10:3")
                        .json()
                        .at("/properties/0/materials/0"),
                "mean",
                6,
                0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9", "4:Z", "4:C:4", "C:4", "4:C:2:1", ""})
    void anExclusionThatMatchesNothingIsAnError(String pattern) {
        assertRefused(
                Run.e691(glucose, "--exclude", "1", "--exclude", pattern), 1, "--exclude " + pattern + ".", "A, B, C");
    }

    @Test
    void aSmallStudyIsAnalyzedWithNullsAndReasons() throws IOException {
        Run run = Run.e691(
                file(
                        "property,laboratory,material,replicate,result\nZinc,Łódź,A,1,1.5\nZinc,Łódź,A,2,1.7\nLead,Łódź,A,1,3\n"),
                "--format",
                "json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("properties"))
                .map(p -> p.get("name").textValue())
                .containsExactly("Zinc", "Lead");
        assertThat(run.json().at("/properties/0/materials/0/reproducibilitySd").isNull())
                .isTrue();
        assertThat(run.json().at("/properties/0/materials/0/cells/0/laboratory").textValue())
                .isEqualTo("Łódź");
        assertThat(run.json().at("/warnings/0").textValue()).startsWith("Zinc: Material A: only 1 laboratory");
    }

    /** Three results 0.1 apart have a standard deviation of 0.1. */
    @Test
    void thirteenLeadingDigitsSurviveTheReaderAndTheJson() throws IOException {
        Path file = file(HEADER + "1,A,1,1000000000000.3\n1,A,2,1000000000000.4\n1,A,3,1000000000000.5\n");
        assertNumber(
                Run.e691(file, "--format", "json").json().at("/properties/0/materials/0"),
                "repeatabilitySd",
                0.1,
                1e-14);
    }

    @Test
    void placesFollowMostOfTheResults() throws IOException {
        assertThat(Run.e691(file(HEADER + "1,A,1,10.0\n1,A,2,20.0\n1,A,3,30.0000\n"))
                        .out())
                .containsPattern("A +20.000 ");
    }

    @Test
    void anOpenDecimalMarkIsAskedForAndThenUsed() throws IOException {
        Path file = file(HEADER + "1,A,1,\"1,234\"\n1,A,2,\"1,236\"\n");
        assertRefused(Run.e691(file), 1, "--decimal-mark");
        String material = "/properties/0/materials/0";
        assertNumber(
                Run.e691(file, "--format", "json", "--decimal-mark", "comma")
                        .json()
                        .at(material),
                "mean",
                1.235,
                0);
        assertNumber(
                Run.e691(file, "--format", "json", "--decimal-mark", "point")
                        .json()
                        .at(material),
                "mean",
                1235,
                0);
    }

    @Test
    void unusableFilesEndWithStatus1() throws IOException {
        assertRefused(Run.e691(folder.resolve("absent.csv")), 1, "absent.csv does not exist");
        assertRefused(Run.e691(folder), 1, "is a folder");
        assertRefused(Run.e691(file("")), 1, "results.csv");
        assertRefused(Run.e691(file(HEADER)), 1, "results.csv");
        assertRefused(Run.e691(file(HEADER + "1,A,1,4l.2\n1,A,2,oops\n")), 1, "4l.2", "oops");
        assertRefused(Run.e691(glucose, "--pdf", folder.resolve("absent/out.pdf")), 1, "folder does not exist");
    }

    @Test
    void thePdfNeverReplacesTheResults() {
        assertRefused(Run.e691(glucose, "--pdf", folder.resolve("./glucose.csv")), 1, "holds the results");
        assertThat(glucose).content().startsWith("laboratory");
    }

    @Test
    void wrongUsageEndsWithStatus2() {
        assertRefused(Run.of(glucose), 2, "--practice");
        assertRefused(Run.e691(), 2, "FILE");
        assertRefused(Run.of("--practice", "e177", glucose), 2, "'e177' is not available", "e691");
        assertRefused(Run.e691(glucose, "--format", "xml"), 2, "text, json");
        assertRefused(Run.e691(glucose, "--decimal-mark", "dot"), 2, "point, comma");
    }

    @Test
    void helpNeedsNoOtherArgument() {
        Run run = Run.of("--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("--practice", "e691", "--exclude", "Exit status");
    }

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("results.csv"), content);
    }

    private static void assertNumber(JsonNode parent, String name, double expected, double tolerance) {
        assertThat(parent.get(name).doubleValue()).as(name).isCloseTo(expected, within(tolerance));
    }

    private static void assertRefused(Run run, int status, String... words) {
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words).doesNotContain("Exception", "\tat ");
    }
}
