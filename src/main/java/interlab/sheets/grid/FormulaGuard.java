package interlab.sheets.grid;

/** The apostrophe that keeps a spreadsheet from running a CSV field as a formula. */
public final class FormulaGuard {
    private FormulaGuard() {}

    /** Text that already starts with apostrophes before the sign counts too, so that removing undoes adding. */
    public static boolean isNeeded(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) <= ' ')) {
            i++;
        }
        return i < text.length() && "=+-@".indexOf(text.charAt(i)) >= 0;
    }

    public static String add(String text) {
        return isNeeded(text) ? "'" + text : text;
    }

    /** Also unwraps ="007", with which other programs protect leading zeros. */
    static String remove(String field) {
        if (field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1) {
            return field.substring(2, field.length() - 1);
        }
        return field.startsWith("'") && isNeeded(field) ? field.substring(1) : field;
    }
}
