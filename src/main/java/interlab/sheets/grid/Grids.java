package interlab.sheets.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Opens a file of any accepted format. Its content decides which, never its name. */
public final class Grids {
    private static final Pattern OTHER_IMAGE = Pattern.compile("(?s)RIFF....WEBP.*|....ftyp(hei|mif|avi).*");

    private Grids() {}

    /**
     * The visible sheets that hold something; at least one.
     *
     * @param early is shown the first rows of a huge file's sheets, and may refuse it by throwing
     * @throws UnreadableFileException if there is none, or the file is refused
     */
    public static List<Grid> read(byte[] bytes, Consumer<List<Grid>> early) {
        if (bytes.length > Budget.MAX_BYTES) {
            throw new UnreadableFileException("The file is larger than 20 MB, which is the limit."
                    + " Remove pictures and sheets without results, or split it.");
        }
        List<Grid> grids = open(bytes, new Budget(early)).stream()
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
        if (grids.isEmpty()) {
            throw new UnreadableFileException("The file is empty. Enter the results, save the file and send it again.");
        }
        return grids;
    }

    private static List<Grid> open(byte[] bytes, Budget budget) {
        String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
        if (OTHER_IMAGE.matcher(start).matches()) {
            throw UnreadableFileException.notASheet("an image");
        }
        FileMagic magic = FileMagic.valueOf(bytes);
        return switch (magic) {
            case OOXML, OLE2 -> workbook(bytes, magic, budget);
            case PDF -> throw UnreadableFileException.notASheet("a PDF");
            case PNG, JPEG, TIFF, WMF, EMF -> throw UnreadableFileException.notASheet("an image");
            case RTF, WORD2, MSWRITE -> throw UnreadableFileException.notASheet("a text document");
            case BIFF2, BIFF3, BIFF4 -> throw UnreadableFileException.otherFormat("a workbook from before Excel 97");
            // These two signatures are plain letters, with which a title may begin as well.
            case BMP, GIF -> List.of(DelimitedText.read(TextDecoding.decode(bytes, "an image"), budget));
            default -> List.of(DelimitedText.read(TextDecoding.decode(bytes, "in an unknown format"), budget));
        };
    }

    private static List<Grid> workbook(byte[] bytes, FileMagic magic, Budget budget) {
        try {
            return magic == FileMagic.OOXML ? XlsxWorkbook.read(bytes, budget) : XlsWorkbook.read(bytes, budget);
        } catch (UnreadableFileException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw because(UnreadableFileException.passwordProtected(), e);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The parsers report a damaged file with unchecked exceptions of many kinds.
            throw because(UnreadableFileException.damaged(), e);
        }
    }

    private static UnreadableFileException because(UnreadableFileException refusal, Exception cause) {
        refusal.initCause(cause);
        return refusal;
    }
}
