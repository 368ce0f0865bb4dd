package interlab.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LikelyCausesTest {
    private static final String GLUCOSE = "src/main/resources/examples/glucose.csv";

    @Test
    void textAndPdfShowThemAndJsonDoesNot(@TempDir Path folder) throws IOException {
        Path pdf = folder.resolve("glucose.pdf");
        assertThat(Run.e691(GLUCOSE).out()).contains("Likely causes and patterns", "138.30");
        Run.e691("--pdf", pdf, GLUCOSE);
        assertThat(Screen.pdfText(Files.readAllBytes(pdf))).contains("Possibly one wrong digit in 148.30");
        assertThat(Run.e691("--format", "json", GLUCOSE).out())
                .contains("\"flags\"")
                .doesNotContain("Possibly");
    }

    @Test
    void aResultThatD6300RejectsByItselfStillGetsItsCause(@TempDir Path folder) throws IOException {
        String published = Files.readString(Path.of("src/main/resources/examples/bromine.csv"));
        Path file = Files.writeString(folder.resolve("slip.csv"), published.replace("A,2,1,64.5", "A,2,1,645"));
        assertThat(Run.of("--practice", "d6300", file).out().replaceAll("\\s+", " "))
                .contains("Possibly a slipped decimal point in 645");
    }
}
