package interlab.sheets;

import static interlab.sheets.Sheets.HEADER;
import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.onlyProblem;
import static interlab.sheets.Sheets.study;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String CLEAN = HEADER + "Münster,A,1,41.03\nMünster,A,2,41.45\n";
    private static final List<String> EXPECTED = List.of("Münster A 1 41.03", "Münster A 2 41.45");

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingReads(Charset charset, boolean marked) {
        assertThat(lines(study(((marked ? "\ufeff" : "") + CLEAN).getBytes(charset))))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\n", ",,\n"})
    void anyLineEndReads(String end) {
        assertThat(lines(study(CLEAN.replace("\n", end)))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab;material;rep;result\nMünster;A;1;41,03\nMünster;A;2;41,45",
                "lab\tmaterial\trep\tresult\nMünster\tA\t1\t41,03\nMünster\tA\t2\t41,45",
                "sep=;\r\nlab;material;rep;result\r\nMünster;A;1;41.03\r\nMünster;A;2;41.45",
                "sep=~\nlab~material~rep~result\nMünster~A~1~41.03\nMünster~A~2~41.45",
                "lab, material, rep, result\nMünster, \"A\", 1, \"41,03\"\nMünster, A, 2, \"41,45\"",
                "lab,material,rep,result,remarks\nMünster,A,1,41.03,hot; humid; late\nMünster,A,2,41.45,\"two\nlines\"",
                "BMI study, round 1, final\nlab;material;rep;result\nMünster;A;1;41,03\nMünster;A;2;41,45\n\u001a"
            })
    void anyDialectReads(String text) {
        assertThat(lines(study(text))).isEqualTo(EXPECTED);
    }

    @Test
    void oneLegacyByteDoesNotGarbleTheRestOfAUtf8File() {
        byte[] file = (CLEAN + "Z?rich,A,1,5").getBytes(UTF_8);
        file[file.length - "?rich,A,1,5".length()] = (byte) 0xFC;

        assertThat(lines(study(file))).containsExactly("Münster A 1 41.03", "Münster A 2 41.45", "Zürich A 1 5");
    }

    @Test
    void aNameSpelledSlightlyOtherwiseIsTheSameName() {
        assertThat(lines(study(HEADER + "Acme Inc,12,1.0,4\nACME Inc.,12.0,2E+00,5")))
                .containsExactly("Acme Inc 12 1 4", "Acme Inc 12 2 5");
    }

    @Test
    void aTextFileKeepsEveryDigit() {
        assertThat(lines(study(HEADER + "1,A,1,299.99999999999994"))).containsExactly("1 A 1 299.99999999999994");
    }

    @ParameterizedTest
    @ValueSource(strings = {HEADER + "1,A,1,41,03", "lab,material,rep,result,remarks\n1,A,1,41,03"})
    void anUnquotedDecimalCommaIsNotReadAsAWholeNumber(String text) {
        assertThat(onlyProblem(study(text)).describe()).startsWith("Row 2, column D (\"41,03\"): A comma has split");
    }

    @Test
    void anOpenQuoteDoesNotSwallowTheRest() {
        assertThat(onlyProblem(study(HEADER + "1,A,1,4\n\"1,A,2,5\n1,A,3,6\n")).message())
                .contains("quotation mark in row 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234 | COMMA", "1.234 | POINT"})
    void semicolonsDoNotSettleTheDecimalMark(String number, DecimalMark answer) {
        byte[] file = ("lab;material;result\n1;A;" + number).getBytes(UTF_8);

        assertThat(study(file).needsDecimalMark()).isTrue();
        assertThat(onlyProblem(study(file)).found()).isEqualTo(number);
        assertThat(lines(StudySheet.read(file, answer))).containsExactly("1 A 1 1.234");
    }

    @Test
    void everyProblemIsListedAndNoResultIsKept() {
        Reading<StudyResult> reading =
                study(HEADER + "1,A,1,41.03\n1,A,2,4O.1\n\n2,,1,5\n2,B,first,6\n1,A,1,41.30\n3,A,1,lost\n");

        assertThat(reading.results()).isEmpty();
        assertThat(reading.problems())
                .extracting(SheetProblem::row, SheetProblem::column, SheetProblem::found)
                .containsExactly(
                        tuple(3, "D", "4O.1"),
                        tuple(5, "B", ""),
                        tuple(6, "C", "first"),
                        tuple(7, "D", "41.30"),
                        tuple(8, "D", "lost"));
        assertThat(reading.problems().get(3).message()).contains("Row 2, column D gives a different value, 41.03");
    }

    @Test
    void theSameValueTwiceIsOneResult() {
        assertThat(lines(study(HEADER + "1,A,1,4.5\n1,a,1,4.50"))).containsExactly("1 A 1 4.5");
    }

    @Test
    void aPropertyHasOneUnit() {
        assertThat(lines(study(HEADER + "1,A,1,4.5 mg/L\n1,A,2,4.6\n1,A,3,4.7mg/l")))
                .hasSize(3);
        assertThat(onlyProblem(study(HEADER + "1,A,1,4.5 mg/L\n2,A,1,4500 µg/L"))
                        .message())
                .contains("µg/L", "mg/L");
        assertThat(onlyProblem(study("lab,sample,value,unit\n1,A,4.5,psi\n2,A,31,kPa"))
                        .place())
                .isEqualTo("Row 3, column D");
    }
}
