package interlab.practices.d2777;

import static interlab.practices.d2777.Water.lines;
import static interlab.practices.d2777.Water.water;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import interlab.practices.Practice;
import interlab.practices.Sample.Kind;
import interlab.practices.ShortForm;
import interlab.practices.StatementBasis;
import interlab.practices.StatementForm;
import interlab.practices.StatementProse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StatementTest {
    private static final Practice PRACTICE = new D2777();

    private static StatementProse draft(Water study, String... exemptions) {
        return PRACTICE.draftStatement(
                new StatementBasis(1992, "D5790", 1, "", List.of(exemptions), List.of(), Map.of(), false),
                List.of(study.analyze()));
    }

    @Test
    void theNoteNamesLaboratoriesMatricesAndEdition() {
        StatementProse prose = draft(new Water()
                .in("Wastewater")
                .paired("A", "1", "1", "1 2 <1")
                .in("Leachate")
                .paired("B", "1", "1", "1 2")
                .in("Reagent water")
                .beside("Q", Kind.QUALITY_CONTROL, "1", "1 1 1 1"));

        assertThat(prose.basis())
                .contains(
                        "D5790", "1992", "ASTM D2777-03", "3 laboratories, of which 2", "were Leachate and Wastewater.")
                .contains("designed and analyzed", "ASTM Headquarters")
                .doesNotContain("exemption");
        assertThat(prose.caution()).contains("In another matrix");
    }

    @Test
    void anExemptionIsJustifiedWithItsDate() {
        assertThat(draft(water(), "Only five laboratories have the apparatus (granted 1991-06-04)")
                        .basis())
                .contains(
                        "under 1.5, on these grounds: Only five laboratories have the apparatus (granted 1991-06-04).");
    }

    @Test
    void aSingleOperatorStudyStatesNothingElse() {
        Water study = water().excluding("31", "3").singleOperator();

        assertThat(study.analyze().precisionTables()).hasSize(1);
        assertThat(lines(study.analyze().precisionTable())).startsWith("5 and 3 1.23 12 0.400 32.60");
        assertThat(draft(study).basis()).contains("1.3.2");
        assertThat(draft(study).reproducibility()).startsWith("No overall");
        assertThat(draft(study).bias()).startsWith("No bias");
    }

    @Test
    void onlyTheFullStatementIsSuggestedAndNeedsTrueValues() {
        Water study = new Water().paired("A", "1", "", "1 2 3 4 5 6").paired("B", "1", "", "2 2 3 5 5 7");

        assertThat(study.analyze().forms())
                .extracting(StatementForm.Offer::key, StatementForm.Offer::suggested)
                .containsExactly(tuple("full", true), tuple("single-operator", false));
        assertThat(study.analyze().obstacles()).singleElement().asString().contains("no true value");
        assertThat(study.singleOperator().analyze().obstacles()).isEmpty();
    }

    @Test
    void eachShortFormUsesAllItsBlanks() {
        assertThat(PRACTICE.shortForms()).extracting(ShortForm::section).containsExactly("12.2", "12.3", "12.4");
        assertThat(PRACTICE.shortForms())
                .allSatisfy(
                        form -> assertThat(form.wording().apply(form.blanks())).contains(form.blanks()));
        assertThat(ShortForms.noStudy("D1", "Samples decay", ""))
                .contains("Samples decay.", "1.3")
                .doesNotContain("exemption");
    }
}
