package interlab.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairedDesignTest {
    private static final Path WATER = Path.of("src/main/resources/examples/water.csv");
    private static final Path DESIGN = WATER.resolveSibling("water-design.csv");

    @TempDir
    Path folder;

    private static Run d2777(Path results, Path design, Object... more) {
        return Run.of(Stream.concat(Stream.of("--practice", "d2777", results, "--design", design), Stream.of(more))
                .toArray());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theExampleGivesTableX22() throws IOException {
        JsonNode property = d2777(WATER, DESIGN, "--exclude", "31:3", "--format", "json")
                .json()
                .at("/properties/0");

        assertThat(property.at("/materials/1/material").textValue()).isEqualTo("3");
        assertThat(property.at("/materials/1/usable").intValue()).isEqualTo(12);
        assertThat(property.at("/materials/1/biasPercent").doubleValue()).isCloseTo(6.29, within(0.005));
        assertThat(property.at("/pairs/0/pair").textValue()).isEqualTo("1");
        assertThat(property.at("/pairs/0/singleOperatorSd").doubleValue()).isCloseTo(0.40, within(0.005));
    }

    @Test
    void theTextQueriesTheZeroAndThePdfIsWritten() {
        Path pdf = folder.resolve("water.pdf");

        assertThat(d2777(WATER, DESIGN, "--pdf", pdf).out()).containsPattern("31 +3 +zero +— +— +query");
        assertThat(pdf).isNotEmptyFile();
    }

    @Test
    void aPropertysOwnRowsReplaceThoseForAll() throws IOException {
        Path results =
                file("results.csv", "laboratory,material,replicate,result,property\n1,A,1,12,Lead\n1,A,1,12,Zinc\n");
        Path design = file("design.csv", "material,pair,true_value,property,background\na,1,20,zinc,2\na,1,10,,\n");

        assertThat(d2777(results, design, "--format", "json").json().findValues("recoveryPercent"))
                .extracting(JsonNode::doubleValue)
                .containsExactly(120.0, 50.0);
    }

    @Test
    void materialsThatOnlyOneFileHasAreNamed() throws IOException {
        Run run =
                d2777(WATER, file("design.csv", Files.readString(DESIGN).replace("4,3,", "9,3,")), "--format", "json");

        assertThat(run.json().get("warnings").toString()).contains("of the design: 9.", "no true value for sample 4");
    }

    @Test
    void aDesignThatCannotBeUsedEndsWithStatus1() throws IOException {
        Path copy = Files.copy(DESIGN, folder.resolve("copy.csv"));

        assertRefused(d2777(WATER, file("other.csv", "material,pair,true_value\nX,1,2\n")), 1, "matches a result");
        assertRefused(d2777(WATER, file("bad.csv", "material,pair,true_value\n5,1,x\n")), 1, "Row 2, column C");
        assertRefused(d2777(WATER, folder.resolve("none.csv")), 1, "none.csv does not exist");
        assertRefused(d2777(WATER, copy, "--pdf", copy), 1, "holds the design");
    }

    @Test
    void theDesignGoesWithD2777Only() {
        assertRefused(Run.of("--practice", "d2777", WATER), 2, "Add --design");
        assertRefused(Run.e691(WATER, "--design", DESIGN), 2, "takes no --design");
    }

    private static void assertRefused(Run run, int status, String cause) {
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
    }
}
