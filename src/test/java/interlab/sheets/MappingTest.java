package interlab.sheets;

import static interlab.sheets.Sheets.OPEN;
import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.onlyProblem;
import static interlab.sheets.Sheets.row;
import static interlab.sheets.Sheets.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
    private static final byte[] OWN_WORKBOOK = workbook(true, workbook -> {
        Sheet sheet = workbook.createSheet("Prüfbericht");
        row(sheet, "Prüflabor Nord");
        row(sheet, "Probe", "B-17");
        row(sheet);
        row(sheet, "Messgröße", "Einheit", "Messung 1", "Messung 2", "Mittelwert", "Stabw.");
        row(sheet, "Glukose", "mg/dl", 78.2, "78,4", 78.3, 0.14);
        row(sheet, "Harnstoff", "mmol/l", 5.1, 5.3, 5.2, 0.14);
        row(sheet, "Geprüft", "", 2024);
    });

    private static final String JSON = """
            {"sheet": "Prüfbericht", "headerRow": 4, "lastRow": 6,
             "columns": [{"index": 0, "role": "PROPERTY"}, {"index": 1, "role": "UNIT"},
                         {"index": 2, "role": "RESULT", "sample": "B-17"}, {"index": 3, "role": "RESULT", "sample": "B-17"}],
             "propertyNames": {"Glukose": "Glucose", "Harnstoff": ""}}
            """;

    private final ObjectMapper json = new ObjectMapper();

    @Test
    void anUnrecognizedWorkbookCanBeShown() {
        SheetPreview preview = SheetPreview.of(OWN_WORKBOOK).get(0);

        assertThat(LaboratorySheet.read(OWN_WORKBOOK, OPEN, DecimalMark.DETECT).needsMapping())
                .isTrue();
        assertThat(preview.sheet()).isEqualTo("Prüfbericht");
        assertThat(preview.columns()).containsExactly("A", "B", "C", "D", "E", "F");
        assertThat(preview.rows()).map(SheetPreview.Line::number).containsExactly(1, 2, 4, 5, 6, 7);
        assertThat(preview.rows().get(1).cells()).containsExactly("Probe", "B-17", "", "", "", "");
        assertThat(SheetPreview.of("%PDF-1.7".getBytes(UTF_8))).isEmpty();
    }

    @Test
    void aPersonsMappingReadsItAndSurvivesJson() throws IOException {
        SheetMapping mapping = json.readValue(JSON, SheetMapping.class);

        assertThat(lines(LaboratorySheet.read(OWN_WORKBOOK, OPEN, DecimalMark.DETECT, List.of(mapping))))
                .containsExactly("B-17 1 Glucose 78.2", "B-17 2 Glucose 78.4");
        assertThat(json.readValue(json.writeValueAsString(mapping), SheetMapping.class))
                .isEqualTo(mapping);
    }

    @Test
    void aStudyWithoutAHeaderCanBeMapped() {
        List<Column> columns = List.of(
                Column.of(0, Role.SAMPLE),
                Column.of(1, Role.LABORATORY),
                Column.of(2, Role.RESULT).withReplicate(2));
        SheetMapping mapping = new SheetMapping("", 0, 0, 0, columns, Map.of(), Map.of("niedrig", "A", "blank", ""));
        byte[] file = "niedrig;7;4,5\nblank;7;0\nB;7;9,5".getBytes(UTF_8);

        assertThat(lines(StudySheet.read(file, DecimalMark.DETECT, List.of(mapping))))
                .containsExactly("7 A 2 4.5", "7 B 2 9.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Prüfbericht          | Other          | no such sheet
            "lastRow": 6         | "lastRow": 2   | out of order
            "index": 3           | "index": 2     | described twice
            "UNIT"               | "PROPERTY"     | marked alike
            , "role": "UNIT"     | ''             | incompletely
            , "sample": "B-17"   | ''             | does not give the label
            """)
    void aMappingThatCannotWorkSaysWhy(String part, String replacement, String cause) throws IOException {
        SheetMapping mapping = json.readValue(JSON.replace(part, replacement), SheetMapping.class);
        Reading<UnitResult> reading = LaboratorySheet.read(OWN_WORKBOOK, OPEN, DecimalMark.DETECT, List.of(mapping));

        assertThat(reading.needsMapping()).isTrue();
        assertThat(onlyProblem(reading).message()).contains(cause);
    }
}
