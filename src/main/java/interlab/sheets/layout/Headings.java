package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** A question put to the text of cell after cell. Names repeat down a table, so the answers are remembered. */
final class Headings {
    private static final int MAX_LENGTH = 40;
    private static final int MAX_REMEMBERED = 50_000;

    private final Predicate<Heading> question;
    private final Map<String, Boolean> answers = new HashMap<>();

    Headings(Predicate<Heading> question) {
        this.question = question;
    }

    /** No word that is asked about starts or ends with a digit, which spares numbers and most codes the look-up. */
    boolean include(String text) {
        if (text.length() < 2
                || text.length() > MAX_LENGTH
                || Character.isDigit(text.charAt(0))
                || Character.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        if (answers.size() > MAX_REMEMBERED) {
            answers.clear();
        }
        return answers.computeIfAbsent(text, unseen -> question.test(Heading.of(new Cell("", 0, 0, unseen, false))));
    }
}
