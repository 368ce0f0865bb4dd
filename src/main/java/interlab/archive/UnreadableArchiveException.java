package interlab.archive;

/** A file that cannot be verified at all. The message completes a sentence that begins with the file's name. */
public final class UnreadableArchiveException extends Exception {
    private static final long serialVersionUID = 1;

    UnreadableArchiveException(String message) {
        super(message);
    }

    UnreadableArchiveException(String message, Throwable cause) {
        super(message, cause);
    }
}
