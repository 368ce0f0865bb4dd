package interlab.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.testing.Crawl;
import interlab.testing.Glucose;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportIT {
    private final Scenario study = new Scenario();

    /** Materials across and each laboratory named once, as in a printed table. */
    private static String glucose() {
        StringBuilder table = new StringBuilder("Glucose round robin\n\nLaboratory;A;B;C;D;E\n");
        for (int laboratory = 1; laboratory <= 8; laboratory++) {
            for (int replicate = 1; replicate <= 3; replicate++) {
                table.append(replicate == 1 ? Scenario.name(laboratory) : "");
                for (String material : Glucose.MATERIALS) {
                    table.append(';')
                            .append(Glucose.result(laboratory, material, replicate)
                                    .replace("148.30", "138.30")
                                    .replace('.', ','));
                }
                table.append('\n');
            }
        }
        return table.toString();
    }

    private static Screen upload(Scenario into, byte[] content) {
        return into.coordinator
                .get(into.url)
                .follow("Import its results")
                .press("Upload and check", "file", new Upload("Old study.txt", content));
    }

    private static Screen complete(Screen check, Object... more) {
        return check.press(
                "Import the study",
                Stream.concat(
                                Stream.of(
                                        "designation",
                                        "X1",
                                        "methodTitle",
                                        "Old method",
                                        "version",
                                        "1990",
                                        "committee",
                                        "X",
                                        "source",
                                        "The 1994 task group",
                                        "testedOn",
                                        "1994-05-01",
                                        "designApproval",
                                        "By Pat Earlier, in March 1994",
                                        "contact",
                                        "1 Main Street"),
                                Stream.of(more))
                        .toArray());
    }

    @Test
    void aStudyRunElsewhereStartsAtAnalysisRecodedAndItsReportSaysSo() {
        Screen check = upload(study.staffed(), glucose().getBytes(UTF_8));
        assertThat(check.text()).contains("120, usually 3");
        assertThat(complete(check).problems()).contains("name of the property");
        complete(check, "property1", "Glucose", "unit1", "mg/dL").ok();
        assertThat(complete(check, "property1", "Glucose")
                        .ok()
                        .html()
                        .select("[aria-current=step]")
                        .text())
                .isEqualTo("Analysis");

        assertThat(Crawl.of(study.statistician.client(), study.url).everything())
                .doesNotContain("wood Laboratories", "Old study");
        assertThat(Crawl.of(study.coordinator.client(), study.url).everything()).contains(Scenario.name(1));
        assertThat(study.coordinator
                        .post(study.url + "/laboratories", "list", "A; B; b@example.org")
                        .text())
                .contains("run elsewhere");

        study.coordinator
                .get(study.url + "/analysis")
                .follow("material E")
                .press("Preview the effect", "kind", "RETAIN", "reason", "No cause")
                .press("Adopt for the task group")
                .ok();
        study.statistician
                .get(study.url + "/statement")
                .press("Save the statement")
                .follow("final review")
                .press("Send for final review")
                .ok();
        study.advisor
                .get(study.url + "/final-review")
                .press("Approve the statement")
                .ok();
        String report = study.coordinator
                .get(study.url + "/report")
                .press("File the report", "number", "RR:OLD-" + study.number())
                .follow("Download")
                .text();
        Glucose.assertTable11In(report);
        assertThat(report)
                .contains(
                        "run outside Interlab",
                        "By Pat Earlier, in March 1994",
                        "In 1994, 8 laboratories",
                        Scenario.name(8))
                .doesNotContain("dealt to the laboratories", "was designed", "Departures");
    }

    @Test
    void anUnknownLayoutIsPointedOutAndABadFileImportsNothing() {
        Screen problems = upload(
                study,
                "Zeile;Ort;Stoff;Erst;Zweit;Mittel\n1;Bonn;Öl;1,5;1,7;1,6\n2;Kiel;Öl;2,5;2,7;2,6\n".getBytes(UTF_8));
        assertThat(study.coordinator.get(study.url + "/laboratories").text()).doesNotContain("Bonn");
        Screen table = problems.follow("Point out the table");
        assertThat(table.press("Read the table", "column3", "RESULT", "headerRow", "1")
                        .problems())
                .contains("gives the laboratory", "gives the material");
        assertThat(table.press(
                                "Read the table",
                                "column1",
                                "LABORATORY",
                                "column2",
                                "SAMPLE",
                                "column3",
                                "RESULT",
                                "column4",
                                "RESULT",
                                "headerRow",
                                "1")
                        .text())
                .contains("Öl Bonn 1.5; 1.7 Öl Kiel 2.5; 2.7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportImportsAgainUnchangedAndKeepsFormulasAsText(String format) {
        String file =
                "laboratory;material;replicate;property;unit;result\n1;A;1;=Lead();µg/L;-0,50\n1;A;2;=Lead();µg/L;<0,5\n1;D;1;@Zinc;%;1,234\n";
        complete(upload(study, file.getBytes(UTF_8))).ok();
        String exported = study.coordinator.get(study.url + "/exports/data.csv").source();
        assertThat(exported).contains("-0,50", "<0,5", "1.234", "µg/L", ",D,").doesNotContainPattern("[,\\n]\"?[=@]");

        Scenario copy = new Scenario();
        complete(upload(
                        copy,
                        study.coordinator
                                .get(study.url + "/exports/data." + format)
                                .bytes()))
                .ok();
        assertThat(copy.coordinator.get(copy.url + "/exports/data.csv").source())
                .isEqualTo(exported);
        assertThat(copy.coordinator.get(copy.url + "/design").text()).contains("=Lead() µg/L", "@Zinc %");
    }

    @Test
    void aPropertyThatTooFewLaboratoriesTestedIsLeftOutOfTheStatement() {
        String file = IntStream.rangeClosed(1, 6)
                .boxed()
                .flatMap(lab -> Stream.of("Lead", "Zinc")
                        .limit(lab < 6 ? 2 : 1)
                        .map(name -> "%d,A,%s,1%d.1,1%d.3\n".formatted(lab, name, lab, lab)))
                .collect(Collectors.joining("", "lab,material,property,rep 1,rep 2\n", ""));
        complete(upload(study.staffed(), file.getBytes(UTF_8))).ok();
        assertThat(study.statistician.get(study.url + "/final-review").text()).contains("Zinc: Material A: only 5");
        study.coordinator
                .get(study.url + "/analysis/worksheets?property=2")
                .follow("11.1")
                .press(
                        "Preview the effect",
                        "kind",
                        "EXCLUDE",
                        "extent",
                        "property",
                        "ground",
                        "too-few",
                        "reason",
                        "Only five could test it")
                .press("Adopt for the task group")
                .ok();
        Screen statement = study.statistician.get(study.url + "/statement").press("Save the statement");
        assertThat(statement.text())
                .contains("Lead: Precision", "No precision is stated for Zinc")
                .doesNotContain("Zinc: Precision");
        statement.follow("final review").press("Send for final review").ok();
        assertThat(study.advisor.get(study.url + "/report.pdf").text()).contains("does not give their names");
    }

    /** The recoveries and s_o are those of D2777 Table X2.2, where the outlier on sample 3 plays no part. */
    @Test
    void aWaterStudyTakesItsPairsAndTrueValuesUnderTheFilesNames() throws IOException {
        Path examples = Path.of("src/main/resources/examples");
        Scenario water = new Scenario("d2777").staffed();
        complete(upload(water, Files.readAllBytes(examples.resolve("water.csv"))), "property1", "Chlorobenzene")
                .ok();

        assertThat(water.coordinator
                        .get(water.url + "/reference-values")
                        .press(
                                "Read the values",
                                "cells",
                                Files.readString(examples.resolve("water-design.csv")),
                                "origin",
                                "The old report")
                        .ok()
                        .text())
                .contains("the pairs of 6 samples");
        assertThat(water.coordinator.get(water.url + "/analysis").text())
                .contains("146.33", "104.10", "101.41", "0.484", "0.798");
    }

    /** On B, G is 1.79 for the 9.9, and the critical value of five results is 1.715. On A it is at most 1.26. */
    @Test
    void aSmallWaterStudyGetsItsExemptionAndExcludesByGrubbsOnlyWhatIsFlagged() {
        Scenario water = new Scenario("d2777").staffed();
        String file =
                "lab,material,result\n1,A,4.1\n2,A,4.2\n3,A,4.3\n4,A,4.4\n5,A,4.5\n1,B,5.1\n2,B,5.2\n3,B,5.1\n4,B,5.2\n5,B,9.9\n";
        complete(upload(water, file.getBytes(UTF_8)), "property1", "Lead").ok();
        for (String id : List.of("2", "3")) {
            water.coordinator
                    .get(water.url + "/materials/" + id)
                    .press("Save", "kind", "PAIRED", "matrix", "Brine", "pair", "1")
                    .ok();
        }
        assertThat(water.coordinator.get(water.url + "/final-review").text()).contains("record an exemption");

        Screen design = water.coordinator.get(water.url + "/design");
        assertThat(design.press("Save the exemption", "six-laboratories", "Samples decay")
                        .problems())
                .contains("committee’s exemption");
        design.press("Save the exemption", "six-laboratories", "Samples decay", "six-laboratories-scaled-down", "yes")
                .ok();
        assertThat(water.coordinator.get(water.url + "/final-review").text())
                .contains("its data were analyzed", "scaled down under 1.3, on these grounds: Samples decay.")
                .doesNotContain("record an exemption", "designed and analyzed");
        water.coordinator
                .get(water.url + "/design")
                .press("Save the exemption", "six-laboratories", "")
                .ok();
        assertThat(water.coordinator.get(water.url + "/final-review").text()).contains("record an exemption");

        Screen sheets = water.coordinator.get(water.url + "/analysis/worksheets");
        Object[] outlier = {"kind", "EXCLUDE", "ground", "grubbs", "reason", "An outlier"};
        assertThat(sheets.follow("4.5").press("Preview the effect", outlier).problems())
                .contains("does not reject");
        sheets.follow("9.9").press("Preview the effect", outlier).ok();
    }
}
