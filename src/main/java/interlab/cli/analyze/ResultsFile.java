package interlab.cli.analyze;

import interlab.sheets.DecimalMark;
import interlab.sheets.DesignRow;
import interlab.sheets.DesignSheet;
import interlab.sheets.Limits;
import interlab.sheets.MeansRow;
import interlab.sheets.MeansSheet;
import interlab.sheets.Reading;
import interlab.sheets.StudyResult;
import interlab.sheets.StudySheet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the results and their design, or says what is wrong with the file. */
final class ResultsFile {
    private ResultsFile() {}

    static Reading<StudyResult> read(Path file, DecimalMark mark) throws UnusableInputException {
        return sound(file, StudySheet.read(bytes(file, "results"), mark));
    }

    static Reading<DesignRow> design(Path file, DecimalMark mark) throws UnusableInputException {
        return sound(file, DesignSheet.read(bytes(file, "design"), mark));
    }

    static Reading<MeansRow> means(Path file, DecimalMark mark) throws UnusableInputException {
        return sound(file, MeansSheet.read(bytes(file, "means"), mark));
    }

    private static <T> Reading<T> sound(Path file, Reading<T> reading) throws UnusableInputException {
        if (reading.problems().isEmpty()) {
            return reading;
        }
        StringBuilder message = new StringBuilder(file + " cannot be analyzed:");
        reading.problems().forEach(problem -> message.append("\n  ").append(problem.describe()));
        if (reading.needsDecimalMark()) {
            message.append("\nTo say which mark the file uses, add --decimal-mark point or --decimal-mark comma.");
        }
        throw new UnusableInputException(message.toString());
    }

    private static byte[] bytes(Path file, String content) throws UnusableInputException {
        if (Files.isDirectory(file)) {
            throw new UnusableInputException(file + " is a folder. Name the file that holds the " + content + ".");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // One byte over the limit is enough for the reader to refuse the file.
            return in.readNBytes(Math.toIntExact(Limits.MAX_BYTES + 1L));
        } catch (NoSuchFileException e) {
            throw new UnusableInputException(file + " does not exist. Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new UnusableInputException(file + " cannot be read. Check its permissions.", e);
        } catch (IOException e) {
            throw new UnusableInputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }
}
