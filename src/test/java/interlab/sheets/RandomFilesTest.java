package interlab.sheets;

import static interlab.sheets.Sheets.BLIND;
import static interlab.sheets.Sheets.OPEN;
import static interlab.sheets.Sheets.study;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RandomFilesTest {
    private static final int STUDIES = Integer.getInteger("studies", 300);
    private static final int MUTATIONS = Integer.getInteger("mutations", 3_000);
    private static final List<String> SNIPPETS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\n\n",
            "\0",
            "-",
            "e999",
            "9999999999",
            "<",
            "'",
            "=",
            ":",
            "(",
            "Lab",
            "Result 0",
            "Material:",
            "Rep",
            "Mean",
            "\ud83d",
            "sep=\n");

    @Test
    void randomStudiesReadBackFromRandomDialectsAndFromTheirExports() throws IOException {
        for (int seed = 0; seed < STUDIES; seed++) {
            RandomStudy study = new RandomStudy(seed);
            byte[] file = study.file();
            Reading<StudyResult> reading = study(file);
            if (reading.needsDecimalMark()) {
                reading = StudySheet.read(file, study.mark());
            }

            assertThat(reading.problems()).as("seed %d", seed).isEmpty();
            assertThat(reading.results())
                    .as("seed %d", seed)
                    .map(RandomFilesTest::line)
                    .isEqualTo(study.expected());

            ExportTable table = ExportTable.ofResults(reading.results());
            byte[] export = seed % 10 == 0 ? Exports.xlsx(List.of(table)) : Exports.csv(table);
            assertThat(study(export).results()).as("export of seed %d", seed).isEqualTo(reading.results());
        }
    }

    @Test
    void aDamagedFileGivesResultsOrACleanRefusal() throws IOException {
        List<byte[]> files = new ArrayList<>(List.of(
                DataSheets.xlsx(OPEN), DataSheets.csv(BLIND), "Rep,B-17,A-04\n1,4.5,6\n2,4.6,7".getBytes(UTF_8)));
        for (int seed = 0; seed < 30; seed++) {
            files.add(new RandomStudy(seed).file());
        }
        Random random = new Random(691);
        for (int run = 0; run < MUTATIONS; run++) {
            byte[] file = damaged(files.get(run % files.size()), random);
            for (Reading<?> reading :
                    List.of(study(file), LaboratorySheet.read(file, run % 2 == 0 ? OPEN : BLIND, DecimalMark.DETECT))) {
                assertThat(reading.results().isEmpty())
                        .as("run %d", run)
                        .isNotEqualTo(reading.problems().isEmpty());
                assertThat(reading.problems())
                        .as("run %d", run)
                        .allMatch(problem -> problem.message().matches("(?s)[A-Z].*\\.")
                                && !problem.message().contains("Exception"));
            }
        }
    }

    /** A changed byte in an archive only fails its checksum, so the XML within is changed too. */
    private static byte[] damaged(byte[] file, Random random) throws IOException {
        if (file[0] == 'P' && file[1] == 'K' && random.nextInt(4) > 0) {
            Map<String, String> parts = Archives.unzip(file);
            List<String> names = parts.keySet().stream()
                    .filter(name -> name.startsWith("xl/"))
                    .toList();
            parts.computeIfPresent(
                    names.get(random.nextInt(names.size())),
                    (name, xml) -> new String(mutated(xml.getBytes(UTF_8), random), UTF_8));
            return Archives.zip(parts);
        }
        return mutated(file, random);
    }

    private static byte[] mutated(byte[] original, Random random) {
        byte[] bytes = original;
        for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 80));
            int kind = random.nextInt(8);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            out.writeBytes(
                    kind < 4
                            ? new byte[] {(byte) random.nextInt()}
                            : SNIPPETS.get(random.nextInt(SNIPPETS.size())).getBytes(UTF_8));
            int resume = Math.min(
                    bytes.length, at + (kind < 4 ? 1 : kind < 7 ? random.nextInt(8) : random.nextInt(bytes.length)));
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    private static String line(StudyResult result) {
        BigDecimal number = result.value().number();
        String value = number == null
                ? result.value().text()
                : number.stripTrailingZeros().toString();
        return String.join(
                "|",
                result.laboratory(),
                result.material(),
                Integer.toString(result.replicate()),
                result.property(),
                value);
    }
}
