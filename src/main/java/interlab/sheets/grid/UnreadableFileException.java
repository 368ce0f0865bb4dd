package interlab.sheets.grid;

/** A file that is refused as a whole. The message gives the cause and the remedy, for the person who sent it. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableFileException(String message) {
        super(message);
    }

    public static UnreadableFileException tooManyResults() {
        return new UnreadableFileException(
                "The file holds more than a million results or rows, which is the limit. Split it into smaller files.");
    }

    static UnreadableFileException tooManyCells() {
        return new UnreadableFileException("The file has more sheets, rows, columns or text than can be read."
                + " Copy only the table of results into a new file.");
    }

    static UnreadableFileException damaged() {
        return new UnreadableFileException("The workbook is damaged or incomplete."
                + " Open it in your spreadsheet program and save it again as .xlsx or .csv.");
    }

    static UnreadableFileException passwordProtected() {
        return new UnreadableFileException(
                "The workbook is protected by a password. Save a copy without the password and send that.");
    }

    static UnreadableFileException notASheet(String what) {
        return new UnreadableFileException("The file is " + what + ", not a data sheet."
                + " Enter the results in a spreadsheet and save it as .xlsx or .csv.");
    }

    static UnreadableFileException otherFormat(String what) {
        return new UnreadableFileException("The file is " + what + ", which cannot be read."
                + " Open it in your spreadsheet program and save it as .xlsx or .csv.");
    }
}
