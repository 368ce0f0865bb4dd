package interlab.cli.database;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** A reason why the portal cannot run, in one line that is meant for the operator. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartupException(String message) {
        super(message);
    }

    public StartupException(String message, Throwable cause) {
        super(message, cause);
    }

    public static StartupException of(String attempt, IOException cause) {
        return new StartupException(attempt + ": " + reason(cause) + ".", cause);
    }

    /** These three carry only a path as their message. */
    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "no permission for " + cause.getMessage();
        }
        if (cause instanceof NoSuchFileException) {
            return cause.getMessage() + " is missing";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is not a directory";
        }
        return String.valueOf(cause.getMessage());
    }
}
