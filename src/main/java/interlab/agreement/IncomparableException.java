package interlab.agreement;

/** The input allows no assessment, not even one that fails. The message names the cause and the remedy. */
public final class IncomparableException extends Exception {
    private static final long serialVersionUID = 1;

    IncomparableException(String message) {
        super(message);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
