package interlab.results;

import interlab.documents.Facts;
import interlab.forms.Form;
import interlab.platform.Words;
import java.time.LocalDate;
import java.util.List;

/**
 * What comes with the results (E691 12.8 to 12.10).
 *
 * @param complete whether the laboratory says that it has nothing more to send
 */
public record Particulars(LocalDate testedOn, String operator, Notes notes, boolean complete) {

    public static Particulars read(Form form, List<String> questions) {
        Particulars particulars = new Particulars(
                form.date("testedOn", "the last day of testing"),
                form.line("operator", "Enter who ran the tests."),
                Notes.read(form, questions),
                form.raw("complete").equals("yes"));
        if (!form.checked("complete")) {
            form.reject("complete", "Say whether more results will follow.");
        }
        for (int i = 0; i < questions.size() && particulars.complete; i++) {
            form.text("answer" + i, "Answer “" + questions.get(i) + "”");
        }
        return particulars;
    }

    public Facts facts() {
        return Facts.of(
                "Last day of testing",
                Words.date(testedOn),
                "Operator",
                operator,
                "More to follow",
                complete ? "No, this is everything" : "Yes");
    }
}
