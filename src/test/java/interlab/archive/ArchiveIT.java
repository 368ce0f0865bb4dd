package interlab.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.Version;
import interlab.documents.Document;
import interlab.documents.pdf.PdfDocument;
import interlab.sheets.DecimalMark;
import interlab.sheets.StudySheet;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Verified;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is handed over from the filed glucose study. */
class ArchiveIT {
    private static Scenario study;
    private static byte[] archive;

    @TempDir
    Path folder;

    @BeforeAll
    static void file() throws IOException {
        study = new Scenario().filed();
        archive = study.taskGroup
                .get(study.url + "/report")
                .follow("Download the archive")
                .bytes();
        Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve("archive.zip"), archive);
    }

    private Map<String, byte[]> files() throws Exception {
        return Zips.unpack(Files.write(folder.resolve("study.zip"), archive));
    }

    private Map<String, byte[]> changed(String name, String from, String to) throws Exception {
        Map<String, byte[]> files = files();
        String text = new String(files.get(name), UTF_8);
        assertThat(text).contains(from);
        files.put(name, text.replace(from, to).getBytes(UTF_8));
        return files;
    }

    private static Verified withNewManifest(Map<String, byte[]> files) {
        files.remove(Contents.MANIFEST);
        files.put(Contents.MANIFEST, ArchiveJson.write(Manifest.of(files)));
        return Verified.of(Zips.pack(files));
    }

    /** As if a portal had filed just these files. */
    private static Verified filedAnew(Map<String, byte[]> files) {
        files.keySet().removeAll(List.of(Contents.MANIFEST, Contents.REPORT, Contents.README));
        Contents contents = new Contents(files);
        return Verified.of(
                contents.pack(PdfDocument.render(new Document("Report", "Report", null, false, contents.digests()))));
    }

    @Test
    void anIntactArchiveIsVerifiedAndNamesNoLaboratoryOutsideTheReport() throws Exception {
        Verified.assertArchiveOf(study.statistician.get(study.url + "/report"));
        Map<String, byte[]> files = files();

        assertThat(files.remove("report.pdf"))
                .isEqualTo(study.advisor.get(study.url + "/report.pdf").bytes());
        assertThat(files)
                .containsOnlyKeys(
                        "README.txt",
                        "manifest.json",
                        "data.csv",
                        "replaced.csv",
                        "design.json",
                        "decisions.json",
                        "approvals.json",
                        "figures.json",
                        "statement.txt");
        assertThat(files.values().stream().map(content -> new String(content, UTF_8)))
                .noneMatch(text -> text.contains("wood Lab") || text.contains("Sam ") || text.contains("Olive"));
        assertThat(StudySheet.read(files.get("data.csv"), DecimalMark.DETECT).results())
                .hasSize(120)
                .anyMatch(result -> result.value().text().equals("148.30"));
        assertThat(study.supervisor(1).get(study.url + "/report/editions/0.zip").status())
                .isEqualTo(403);
    }

    @Test
    void oneChangedResultFailsEvenWithANewManifestAndIsNamed() throws Exception {
        Verified run = withNewManifest(changed("data.csv", "132.92", "132.29"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("has been altered", "data.csv");
        assertThat(run.out())
                .contains(
                        "the manifest was changed to match it",
                        "Worksheet for material C, Laboratory " + study.code(2)
                                + ", Result 1: filed as 132.92, now 132.29")
                .doesNotContain("arithmetic");
    }

    @Test
    void everyOtherKindOfChangeIsNamed() throws Exception {
        assertThat(Verified.of(Zips.pack(changed("statement.txt", "8 laboratories", "9 laboratories")))
                        .out())
                .contains("statement.txt differs", "and from the manifest", "FAILED");
        assertThat(withNewManifest(changed("decisions.json", "138.30", "139.30"))
                        .out())
                .contains("decisions.json differs", "filed as 138.30, now 139.30");
        assertThat(withNewManifest(changed("data.csv", "132.92", "1e999999999")).out())
                .contains("cannot be computed");

        assertThat(withNewManifest(changed("README.txt", "The archive", "An erratum"))
                        .out())
                .contains("README.txt differs");
        Map<String, byte[]> bare = changed("data.csv", "132.92", "132.29");
        bare.remove("manifest.json");
        assertThat(Verified.of(Zips.pack(bare)).out())
                .contains("manifest.json is missing", "data.csv differs", "SHA-256 of the report");

        Map<String, byte[]> files = files();
        files.remove("approvals.json");
        files.put("more.csv", new byte[1]);
        assertThat(withNewManifest(files).out()).contains("approvals.json is missing", "more.csv was added");
        files.put("report.pdf", "no PDF".getBytes(UTF_8));
        assertThat(withNewManifest(files).out()).contains("prints no digests");
        assertThat(Verified.of(Arrays.copyOf(archive, archive.length / 2)).err())
                .contains("damaged");
    }

    @Test
    void anArchiveThatWasUnpackedAndPackedInAFolderStillPasses() throws Exception {
        Map<String, byte[]> files = new HashMap<>(Map.of("study/.DS_Store", new byte[1]));
        files().forEach((name, content) -> files.put("study/" + name, content));

        assertThat(Verified.of(Zips.pack(files)).out()).contains("Verified.");
    }

    @Test
    void otherArithmeticIsToldFromAlteredData() throws Exception {
        Map<String, byte[]> files = changed("figures.json", "\"41.5183\"", "\"41.5138\"");
        assertThat(filedAnew(new HashMap<>(files)).err()).contains("its data do not give its figures");

        files.put(
                "figures.json",
                new String(files.get("figures.json"), UTF_8)
                        .replace('"' + Version.CURRENT + '"', "\"0.0.1\"")
                        .getBytes(UTF_8));
        Verified run = filedAnew(files);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("filed as 41.5138, now 41.5183", "The data are unaltered", "filed by Interlab 0.0.1")
                .doesNotContain("Verified.");
    }

    @Test
    void theStatementComesAsAWordDocument() throws IOException {
        byte[] file = study.statistician
                .get(study.url + "/statement")
                .follow("Word document")
                .bytes();
        Files.write(Path.of("target/screenshots/statement.docx"), file);
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(file));
                XWPFWordExtractor text = new XWPFWordExtractor(word)) {
            // Material A in E691's Table 11.
            assertThat(word.getTables().get(0).getRow(1).getTableCells())
                    .map(XWPFTableCell::getText)
                    .containsExactly("A", "8", "41.5183", "1.0632", "1.0632", "2.98", "2.98");
            assertThat(text.getText())
                    .contains("RR:X-" + study.number(), "Repeatability")
                    .doesNotContain("DRAFT");
        }
    }

    @Test
    void aLaboratoryGetsItsOwnFeedbackAndCertificateAndNobodyElses() throws IOException {
        Screen feedback = study.bench(4).follow("Download the feedback");
        Screen certificate = study.bench(4).follow("Download the certificate");
        Files.write(Path.of("target/screenshots/feedback.pdf"), feedback.bytes());
        Files.write(Path.of("target/screenshots/certificate.pdf"), certificate.bytes());

        // The scores are laboratory 4's h in E691's Table 6, and 132.92 is laboratory 2's.
        assertThat(feedback.text())
                .contains(Scenario.name(4), "1.85 8 of 8", "1.59 8 of 8", "138.30 (corrected from 148.30)")
                .doesNotContain(Scenario.name(2), "132.92");
        assertThat(certificate.text())
                .contains("Certificate of participation", Scenario.name(4), "RR:X-" + study.number());
        assertThat(study.supervisor(2).get(feedback.path()).status()).isEqualTo(404);
        assertThat(study.statistician.get(feedback.path()).status()).isEqualTo(404);
    }
}
