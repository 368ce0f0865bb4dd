package interlab.sheets.layout;

import interlab.sheets.notation.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replicates are numbered 1, 2, 3 or, as in C802, lettered a, b, c. */
final class Replicates {
    private static final Pattern FORM =
            Pattern.compile("(?:(?:replicate|repeat|rep|run|trial|test|result|no)[ .#]*|[r#] ?)?"
                    + "(\\d{1,9})(?:(?:[.,]0{0,2}|[.,]0{4,})?(?:e\\+?0+)?|st|nd|rd|th)|(?:rep\\w* )?([a-z])");

    private Replicates() {}

    /** 0 if the text names no replicate. */
    static int number(String text) {
        if (text.length() == 1 && text.charAt(0) >= '1' && text.charAt(0) <= '9') {
            return text.charAt(0) - '0';
        }
        Matcher form = FORM.matcher(Names.key(text));
        if (!form.matches()) {
            return 0;
        }
        return form.group(1) == null ? form.group(2).charAt(0) - 'a' + 1 : Integer.parseInt(form.group(1));
    }
}
