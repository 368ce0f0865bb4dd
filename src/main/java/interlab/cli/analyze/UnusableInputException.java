package interlab.cli.analyze;

/** Ends the command with status 1. The message names the cause and the remedy. */
public final class UnusableInputException extends Exception {
    private static final long serialVersionUID = 1;

    UnusableInputException(String message) {
        super(message);
    }

    UnusableInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
