package interlab.sheets;

import static interlab.sheets.Sheets.BLIND;
import static interlab.sheets.Sheets.GLUCOSE;
import static interlab.sheets.Sheets.OPEN;
import static interlab.sheets.Sheets.laboratory;
import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.onlyProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import interlab.sheets.SheetPlan.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaboratorySheetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Label;Result\nB-17;78,2\nB-17;78,4\nA-04;41,1",
                "Sample ID;Rep;Value [mg/dl]\nb17;2;78,4\nB–17;1;78,2\na-04;1;41,1",
                "Lab;Material;Label;Result 1;Result 2;Mean\nOurs;serum;B-17;78,2;78,4;78,3\nOurs;serum;A-04;41,1;;41,1",
                "Bottle;Result 1;Result 2\nB-17;78,2 mg/dL;78,4\nA-04;41,1",
                "Unit;Glucose\nB-17;78,2\n;78,4\nA-04;41,1",
                "Replicate;B-17;A-04\n1;78,2;41,1\n2;78,4\nAverage;78,3;41,1",
                "B-17;A-04\n78,2;41,1\n78,4",
                "Laboratory:;Ours\nReplicate;Material\n;A;B\na;41,1;78,2\nb;;78,4"
            })
    void aLaboratorysOwnLayoutReads(String text) {
        assertThat(lines(laboratory(OPEN, text)))
                .containsExactlyInAnyOrder("B-17 1 Glucose 78.2", "B-17 2 Glucose 78.4", "A-04 1 Glucose 41.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Label,Analyte,Unit,Result\n0412,Lead,ug/L,1.5\n,ZINC,mg/L,0.25\n7730,Lead,,ND",
                "Sample,Lead (µg/L),Zinc,Remarks\n412,1.5,0.25\n7730,ND,,retested on day 2",
                "Analyte,0412,7730\nLead (µg/L),1.5,ND\nZinc,0.25,-",
                "Sample: 0412\nAnalyte,Result\nLead,1.5\nZinc,0.25\n\nSample: 7730\nAnalyte,Result\nLead,ND"
            })
    void severalPropertiesRead(String text) {
        assertThat(lines(laboratory(BLIND, text)))
                .containsExactlyInAnyOrder("0412 2 Lead 1.5", "0412 2 Zinc 0.25", "7730 1 Lead [ND]");
    }

    @Test
    void aMaterialAndReplicateFindTheirUnit() {
        SheetPlan plan = new SheetPlan(
                "", "", List.of(GLUCOSE), List.of(new Unit("A-9", "A", List.of(2)), new Unit("A-3", "A", List.of(1))));

        assertThat(lines(laboratory(plan, "Material,Rep,Result\nA,1,4.1\nA,2,4.2")))
                .containsExactly("A-3 1 Glucose 4.1", "A-9 2 Glucose 4.2");
    }

    @Test
    void anUnknownLabelAndAnotherLaboratorysGetOneMessage() {
        List<SheetProblem> problems = laboratory(OPEN, "Label,Result 1,Result 2\nB-18,1,2\nnonsense,3,4")
                .problems();

        assertThat(problems)
                .extracting(SheetProblem::place, SheetProblem::found)
                .containsExactly(tuple("Row 2, column A", "B-18"), tuple("Row 3, column A", "nonsense"));
        assertThat(problems.get(0).message())
                .isEqualTo(problems.get(1).message())
                .contains("not the label of one of your");
    }

    @Test
    void aBlindUnitTakesAnyReplicateNumberSoThatNoneCanBeProbed() {
        for (int replicate = 1; replicate <= 3; replicate++) {
            assertThat(lines(laboratory(BLIND, "Label,Rep,Lead\n0412," + replicate + ",1.5")))
                    .containsExactly("0412 2 Lead 1.5");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Label,Result (mmol/L)~B-17,4.3~B-17,4.4       | Row 1, column B | The unit is mmol/L
            Label,Result (grains/pint)~B-17,4.3           | Row 1, column B | The unit is grains/pint
            Label,Result,Unit~B-17,0.78,g/L               | Row 2, column C | The unit is g/L
            Label,Analyte,Result~B-17,Glucose (g/L),0.78  | Row 2, column B | The unit is g/L
            Label,Analyte,Result~B-17,Fructose,78         | Row 2, column B | no property of this name
            Label,Rep,Result~B-17,3,78                    | Row 2, column B | asks for 2 results
            Label,Result~B-17,78~B-17,79~B-17,77          | Row 4, column B | asks for 2 results
            Label,Rep,Result~B-17,1,78~B-17,1,79          | Row 3, column C | different value
            Label,Result~,78                              | Row 2, column A | label of this row's results is missing
            Rep,B-17,A-05~1,78,41                         | Row 1, column C | not the label
            Label,Result~B-17,78~~A-04,lost               | Row 4, column B | not a number
            """)
    void aProblemNamesItsCell(String text, String place, String cause) {
        SheetProblem problem = onlyProblem(laboratory(OPEN, text.replace('~', '\n')));

        assertThat(problem.place()).isEqualTo(place);
        assertThat(problem.message()).contains(cause);
    }

    @Test
    void aMisspelledPropertyAcrossIsPointedOut() {
        Reading<UnitResult> reading = laboratory(BLIND, "Label,Lead,Zink,Date\n0412,1.5,0.25,2024-03-01");

        assertThat(lines(reading)).containsExactly("0412 2 Lead 1.5");
        assertThat(reading.skipped())
                .extracting(SheetProblem::place, SheetProblem::found)
                .containsExactly(tuple("Row 1, column C", "Zink"));
    }
}
