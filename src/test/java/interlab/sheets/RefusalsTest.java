package interlab.sheets;

import static interlab.sheets.Sheets.HEADER;
import static interlab.sheets.Sheets.OPEN;
import static interlab.sheets.Sheets.laboratory;
import static interlab.sheets.Sheets.onlyProblem;
import static interlab.sheets.Sheets.row;
import static interlab.sheets.Sheets.study;
import static interlab.sheets.Sheets.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                | is empty
            ' , ,'                            | is empty
            %PDF-1.7                          | is a PDF
            <html><table><tr><td>1</td></tr>  | web page or XML
            lab,material,replicate,result     | holds no results
            """)
    void textThatIsNoSheetSaysWhatItIs(String text, String cause) {
        assertRefused(text.getBytes(UTF_8), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void anImageIsRefused(String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), format, out);

        assertRefused(out.toByteArray(), "is an image");
    }

    @ParameterizedTest
    @CsvSource({
        "content.xml, OpenDocument",
        "word/document.xml, Word document",
        "xl/workbook.bin, .xlsb",
        "data.csv, ZIP archive"
    })
    void anotherArchiveSaysWhatItIs(String part, String cause) throws IOException {
        assertRefused(Archives.zip(Map.of(part, "")), cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEmptyOrTruncatedWorkbookIsRefused(boolean xlsx) {
        byte[] empty = workbook(xlsx, Workbook::createSheet);

        assertRefused(empty, "is empty");
        assertRefused(Arrays.copyOf(empty, empty.length / 2), "damaged");
    }

    @Test
    void anEncryptedXlsxAsksForACopyWithoutPassword() throws IOException, GeneralSecurityException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream plain = encryptor.getDataStream(container)) {
                plain.write(DataSheets.xlsx(OPEN));
            }
            container.writeFilesystem(out);
        }

        assertRefused(out.toByteArray(), "without the password");
    }

    @Test
    void anEncryptedXlsAsksForACopyWithoutPassword() {
        byte[] file;
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            file = workbook(false, workbook -> row(workbook.createSheet(), "Lab"));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }

        assertRefused(file, "without the password");
    }

    @Test
    void aFileAboveTwentyMegabytesIsRefused() {
        assertRefused(new byte[20 * 1024 * 1024 + 1], "larger than 20 MB");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheBoundIsRefused() {
        assertRefused(Archives.sheet(" ".repeat(1024 * 1024), 301), "unpacks to more than 300 MB");
    }

    @Test
    void aCellLongerThanAnySpreadsheetHoldsIsRefused() {
        assertRefused(
                Archives.sheet("<row><c t='str'><v>" + "x".repeat(2_000_000) + "</v></c></row>"),
                "more sheets, rows, columns or text");
    }

    @Test
    void aMillionResultsAreReadAndOneMoreIsRefused() {
        String million = IntStream.range(0, 100_000)
                .mapToObj(laboratory -> laboratory + ",1,2,3,4,5,6,7,8,9,10\n")
                .collect(Collectors.joining("", "lab,A,B,C,D,E,F,G,H,I,J\n", ""));

        assertThat(study(million).results().size()).isEqualTo(1_000_000);
        assertRefused((million + "last,1").getBytes(UTF_8), "more than a million results");
    }

    @Test
    void aWideFileIsRefusedBeforeItsEndIsReached() {
        String rows = "1,2,3,4,5,6,7,8,9,10,11\n".repeat(200_000);

        assertRefused(("lab,A,B,C,D,E,F,G,H,I,J\n" + rows + "\"never closed").getBytes(UTF_8), "more than a million");
    }

    @Test
    void aWideWorkbookIsJudgedByItsTopRowsAndItsTally() {
        String row = "<row><c t='inlineStr'><is><t>L</t></is></c>" + "<c><v>1</v></c>".repeat(10) + "</row>";
        String unparsable = "<row><c r='B1' s='0'><v>1</v></c><c t='n'><v>2</v></c><broken></row>";

        assertRefused(
                Archives.sheet(headings("Lab A B C D E F G H I J") + row.repeat(100_000) + unparsable),
                "more than a million");
        // With an average in place of a material there are 900,002 results, so the parser gets to the end.
        assertRefused(
                Archives.sheet(headings("Lab A B C D E F G H I Average") + row.repeat(100_000) + unparsable),
                "damaged");
    }

    private static String headings(String words) {
        return Stream.of(words.split(" "))
                .map(word -> "<c t='inlineStr'><is><t>" + word + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    @Test
    void farTooManyRowsAreRefused() {
        assertRefused((HEADER + "1,A,1,5\n".repeat(1_000_001)).getBytes(UTF_8), "more than a million");
        assertRefused(
                Archives.sheet("<row><c><v>1</v></c><c><v>2</v></c></row>".repeat(1_000), 1_040),
                "more than a million");
    }

    @Test
    void theListOfProblemsEnds() {
        List<SheetProblem> problems = study(HEADER + "1,A,1,4O\n".repeat(5_000)).problems();

        assertThat(problems).hasSize(1_001);
        assertThat(problems.get(1_000).message()).contains("more problems");
    }

    private static void assertRefused(byte[] file, String cause) {
        Reading<StudyResult> reading = study(file);

        assertThat(onlyProblem(reading).describe()).contains(cause);
        assertThat(onlyProblem(reading).place()).isEmpty();
        assertThat(reading.needsMapping()).isFalse();
    }
}
