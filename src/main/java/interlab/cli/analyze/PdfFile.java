package interlab.cli.analyze;

import interlab.documents.Document;
import interlab.documents.pdf.PdfDocument;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the PDF, but never over the results or the design. */
final class PdfFile {
    private PdfFile() {}

    static void write(Document document, Path target, Path input, @Nullable Path design) throws UnusableInputException {
        if (Files.isDirectory(target)) {
            throw new UnusableInputException(target + " is a folder. Give --pdf the name of a file.");
        }
        try {
            if (Files.exists(target) && Files.isSameFile(target, input)) {
                throw new UnusableInputException(target + " holds the results. Give --pdf another name.");
            }
            if (design != null && Files.exists(target) && Files.isSameFile(target, design)) {
                throw new UnusableInputException(target + " holds the design. Give --pdf another name.");
            }
            Files.write(target, PdfDocument.render(document));
        } catch (NoSuchFileException e) {
            throw new UnusableInputException(
                    target + " cannot be written: its folder does not exist. Create it first.", e);
        } catch (AccessDeniedException e) {
            throw new UnusableInputException(target + " cannot be written. Check its permissions.", e);
        } catch (IOException e) {
            throw new UnusableInputException(target + " cannot be written: " + e.getMessage(), e);
        }
    }
}
