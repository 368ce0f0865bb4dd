package interlab.sheets;

import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.onlyProblem;
import static interlab.sheets.Sheets.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file here holds the same six results. Bars stand for tabs. */
class LayoutsTest {
    private static final List<String> EXPECTED =
            List.of("1 A 1 1.1", "1 A 2 1.2", "1 B 1 5.1", "1 B 2 5.2", "2 A 1 2.1", "2 A 2 2.2");
    private static final String ROWS = "1|A|1|1.1\n1|A|2|1.2\n1|B|1|5.1\n1|B|2|5.2\n2|A|1|2.1\n2|A|2|2.2\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LAB|Sample|Rep|Value\n",
                "Lab No.|Level|Replicate #|Test result (mg/L)\n",
                "lab_id|SampleID|run|Measured value\n",
                "Laboratory code:|Material name|Trial|Result, %\n",
                "Glucose study\nLaboratory|Central office\nDate|2024-03-01\n\nLab|Material|Rep|Result\n\n",
                "Lab|Material|Rep|Result\n|||mg/L\n"
            })
    void headingsMayVary(String top) {
        assertThat(lines(read(top + ROWS))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\nAll tests at 23 °C",
                "Note|stored cold|shaken|then tested",
                "\nChecked by|Jo Smith|on|Monday",
                "\nRoom temperature:|||23",
                "Average|||2.8\nSD|||1.8",
                "* two were late"
            })
    void notesBelowAreNotResults(String notes) {
        assertThat(lines(read("Lab|Material|Rep|Result\n" + ROWS + notes))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Extra and reordered columns; no replicate column; a repeated header
                "Result|Date|Material|Temp|Lab\n1.1|1/3/24|A|23|1\n1.2||A|23|1\n5.1||B|22|1\n5.2||B|22|1\nResult|Date|Material|Temp|Lab\n2.1||A|21|2\n2.2||A|21|2",
                // Names only on their first row
                "Lab|Material|Rep|Result\n1|A|1|1.1\n||2|1.2\n|B|1|5.1\n||2|5.2\n2|A|1|2.1\n||2|2.2",
                // C802 Table 2
                "Laboratory|Replicate|Material\n||A|B\n1|a|1.1|5.1\n|b|1.2|5.2\n2|a|2.1|_____\n|b|2.2|_____",
                // C802 Table 1, one for each laboratory
                "Laboratory:|1\nReplicate|Material\n|A|B\na|1.1|5.1\nb|1.2|5.2\n\nLaboratory: 2\nReplicate|Material\n|A|B\na|2.1|-\nb|2.2|-",
                // E691 Table 1
                "|Material\nLaboratory|A|B\n1|1.1|5.1\n|1.2|5.2\n\n2|2.1|n/a\n|2.2\nAverage|1.65|5.15",
                "Lab|Rep|Material A|Material B|Remarks\n1|1|1.1|5.1|fine\n|2|1.2|5.2\n|Mean|1.15|5.15\n2|1|2.1\n|2|2.2",
                // Replicates across
                "Lab|Material|Rep 1|Rep 2|Average|SD\n1|A|1.1|1.2|1.15|0.07\n|B|5.1|5.2|5.15|0.07\n2|A|2.1|2.2|2.15|#DIV/0!",
                "Lab|Material|2nd result|1st result\n1|A|1.2|1.1\n1|B|5.2|5.1\n2|A|2.2|2.1",
                "Lab|Material|1|2|x̄|s\n1|A|1.1|1.2|1.15|0.07\n1|B|5.1|5.2|5.15|0.07\n2|A|2.1|2.2|2.15|0.07",
                "Lab|Material|Result|Result\n1|A|1.1|1.2\n1|B|5.1|5.2\n2|A|2.1|2.2",
                "Lab|Material|Results||Mean\n||1|2\n1|A|1.1|1.2|1.15\n1|B|5.1|5.2|5.15\n2|A|2.1|2.2|2.15",
                // Materials and replicates across
                "Lab|A||B\n|1|2|1|2\n1|1.1|1.2|5.1|5.2\n2|2.1|2.2",
                "|A|A|B|B\nLab|Rep 1|Rep 2|Rep 1|Rep 2\n1|1.1|1.2|5.1|5.2\n2|2.1|2.2",
                "Lab|A|A|B|B\n1|1.1|1.2|5.1|5.2\n2|2.1|2.2",
                // Laboratories across
                "Material|Rep|Lab 1|Lab 2\nA|1|1.1|2.1\n|2|1.2|2.2\nB|1|5.1\n|2|5.2",
                // One block for each material
                "Material: A\nLab|Test 1|Test 2\n1|1.1|1.2\n2|2.1|2.2\nMaterial: B\n1|5.1|5.2"
            })
    void layoutsMayVary(String text) {
        assertThat(lines(read(text))).containsExactlyInAnyOrderElementsOf(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lab|Sample|Analyte|Rep 1|Rep 2\n1|A|Lead|1.1|1.2\n||Total|5.1|5.2",
                "Parameter|Lab|Material|Rep|Value\nLead|1|A|1|1.1\nLEAD|1|A|2|1.2\nTotal|1|A|1|5.1\nTotal|1|A|2|5.2",
                "Lab|Material|Rep|Property|Result\n1|A|1|Lead|1.1\n|||Total|5.1\n||2|Lead|1.2\n|||Total|5.2"
            })
    void propertiesMayRunDownTheSide(String text) {
        assertThat(lines(read(text)))
                .containsExactlyInAnyOrder("1 A 1 Lead 1.1", "1 A 2 Lead 1.2", "1 A 1 Total 5.1", "1 A 2 Total 5.2");
    }

    @Test
    void propertiesMayRunAcross() {
        assertThat(lines(read("Lab|Material|Rep|Co (mg/L)|CO|Date\n1|A|1|1.1|5.1|2024-03-01")))
                .containsExactly("1 A 1 Co 1.1", "1 A 1 CO 5.1");
    }

    @Test
    void symbolsThatDifferInCaseCountTheirOwnReplicates() {
        assertThat(lines(read("Lab|Material|Co|CO\n1|A|1.1|5.1"))).containsExactly("1 A 1 Co 1.1", "1 A 1 CO 5.1");
    }

    @Test
    void materialsMayBeNumbers() {
        assertThat(lines(read("Lab|1|2\nA|1.9|64.5\n|2.1|65.5")))
                .containsExactly("A 1 1 1.9", "A 2 1 64.5", "A 1 2 2.1", "A 2 2 65.5");
    }

    @Test
    void aMissingResultKeepsItsPlace() {
        assertThat(lines(read("Lab|Material|Result\n1|A|n/a\n1|A|\n1|A|ND"))).containsExactly("1 A 3 [ND]");
    }

    @Test
    void aNameMayBeAHeadingsWord() {
        assertThat(lines(read("Lab|Material|Rep|Result\nSD|Level|1|4\nLab|Sample|1|5\nMean|A|1|6")))
                .containsExactly("SD Level 1 4", "Lab Sample 1 5", "Mean A 1 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Temperature|23", "\nTest date|2024-03-01", "True value|1.0|5.0", "Humidity:|55 %"})
    void aFieldBelowIsNotALaboratory(String field) {
        assertThat(lines(read("Lab|A|B\n1|1.1|5.1\n" + field))).containsExactly("1 A 1 1.1", "1 B 1 5.1");
    }

    @Test
    void rowsUnderAnAverageAreNotTheLastLaboratorys() {
        assertThat(onlyProblem(read("Lab|Material|Result\n1|A|1\n|B|5\nAverage|A|1\n|B|5"))
                        .place())
                .isEqualTo("Row 5, column A");
    }

    @Test
    void aSkippedRowWithFiguresIsPointedOut() {
        assertThat(read("Lab|A|B\n1|1.1|5.1\nMax|1.1|5.1").skipped())
                .extracting(SheetProblem::row, SheetProblem::found)
                .containsExactly(tuple(3, "Max"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Lab|Rep|Result/1|1|4.5                            ; does not give the material
            Material|Rep|Result/A|1|4.5                       ; does not give the laboratory
            Lab|Material|Rep/1|A|1                            ; No table of results
            Lab|Material|Result (raw)|Result (dry)/1|A|4|5    ; No table of results
            Lab|Material|Level|Result/1|A|low|4/1|A|high|50   ; No table of results
            Lab|Material|Result|Lab|Material|Result/1|A|4|2|A|5 ; No table of results
            1|A|1|4.5/1|A|2|4.6                               ; No table of results
            """)
    void anUnclearLayoutIsLeftToAPerson(String text, String cause) {
        Reading<StudyResult> reading = read(text.replace('/', '\n'));

        assertThat(reading.needsMapping()).isTrue();
        assertThat(onlyProblem(reading).message()).contains(cause);
    }

    private static Reading<StudyResult> read(String text) {
        return study(text.replace('|', '\t'));
    }
}
