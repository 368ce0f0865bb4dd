package interlab.comparison;

import interlab.agreement.Agreement;
import interlab.agreement.IncomparableException;
import interlab.files.FileReference;
import interlab.forms.Problem;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.sheets.DecimalMark;
import interlab.sheets.MeansRow;
import interlab.sheets.MeansSheet;
import interlab.sheets.Reading;
import interlab.sheets.SheetProblem;
import java.util.ArrayList;
import java.util.List;

/** A table of means with the file that it was read from. */
public record UploadedTable(FileReference file, List<MeansRow> means, List<String> skipped) {
    private static final int MOST_PROBLEMS = 20;

    public static UploadedTable store(Upload upload, DecimalMark mark) {
        Reading<MeansRow> reading = MeansSheet.read(upload.content(), mark);
        List<Problem> problems = new ArrayList<>();
        reading.problems().stream()
                .limit(MOST_PROBLEMS)
                .forEach(problem -> problems.add(new Problem("", problem.describe())));
        if (reading.needsDecimalMark()) {
            problems.add(new Problem("decimalMark", "Say which sign you use for decimals, and send the table again."));
        } else if (!problems.isEmpty()) {
            problems.add(new Problem("file", "Nothing was taken from the table. Put it right and send it again."));
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        try {
            Agreement.check(reading.results());
        } catch (IncomparableException e) {
            throw new Refusal("file", e.reason());
        }
        return new UploadedTable(
                FileReference.store(upload),
                reading.results(),
                reading.skipped().stream().map(SheetProblem::describe).toList());
    }
}
