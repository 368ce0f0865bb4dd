package interlab.sheets;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class DesignSheetTest {
    private static Reading<DesignRow> read(String text) {
        return DesignSheet.read(text.getBytes(UTF_8), DecimalMark.DETECT);
    }

    private static String problem(String text) {
        assertThat(read(text).results()).isEmpty();
        return read(text).problems().get(0).describe();
    }

    @Test
    void readsASpreadsheetsSpellingsInAnyOrder() {
        String text = """
                Study 12

                Analyte;True value (µg/L);Sample no.;Youden pair;Matrix;Background
                Lead;0,88;A;1;Eau usée;0,05
                lead;;B;1;eau usée;
                """;

        assertThat(DesignSheet.read(text.getBytes(UTF_16), DecimalMark.DETECT).results())
                .containsExactly(
                        new DesignRow("A", "1", "Eau usée", "Lead", new BigDecimal("0.88"), new BigDecimal("0.05")),
                        new DesignRow("B", "1", "Eau usée", "Lead", null, null));
    }

    @Test
    void passesOverUnitsAndRemarks() {
        Reading<DesignRow> reading = read("material,pair,true_value\n-,-,µg/L\nA,1,2\nSource: our own weighing\n```\n");

        assertThat(reading.results()).extracting(DesignRow::material).containsExactly("A");
        assertThat(reading.skipped()).extracting(SheetProblem::row).containsExactly(4);
    }

    @Test
    void asksWhatAnAmbiguousNumberMeans() {
        String text = "material;pair;true_value\nA;1;1,234\n";

        assertThat(read(text).needsDecimalMark()).isTrue();
        assertThat(DesignSheet.read(text.getBytes(UTF_8), DecimalMark.COMMA)
                        .results()
                        .get(0)
                        .trueValue())
                .isEqualTo("1.234");
    }

    @Test
    void namesThePlaceOfWhatCannotBeRead() {
        String head = "material,pair,true_value\n";

        assertThat(problem(head + "A,1,<0.5\n")).contains("Row 2, column C", "not a number");
        assertThat(problem(head + "A,1,0,88\n")).contains("Row 2", "decimal comma");
        assertThat(problem(head + ",1,2\n")).contains("Row 2, column A", "missing");
        assertThat(problem("material,true_value\nA,1\n")).contains("No column gives the pairs");
        assertThat(problem("material,pair,true_value,true value\nA,1,2,3\n")).contains("same heading");
        assertThat(problem("a,b\n1,2\n")).contains("material, pair and true_value");
    }

    @Test
    void refusesADesignThatContradictsItself() {
        String head = "material,pair,true_value,matrix,background\nA,1,2,X,0.1\n";

        assertThat(problem(head + "A,1,3,X,\n")).contains("Row 3", "another pair or true value");
        assertThat(problem(head + "A,1,2,Y,\n")).contains("Row 3", "another matrix");
        assertThat(problem(head + "B,1,2,X,0.2\n")).contains("Row 3", "another background");
        assertThat(problem(head + "B,1,2,X,\nC,1,2,X,\n")).contains("Row 4", "already has two");
        assertThat(read(head + "B,1,2,X,\nC,1,2,Y,\n").results()).hasSize(3);
    }
}
