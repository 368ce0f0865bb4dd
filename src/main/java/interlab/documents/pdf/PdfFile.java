package interlab.documents.pdf;

import com.lowagie.text.pdf.PdfBoolean;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import interlab.documents.Printable;
import java.io.ByteArrayOutputStream;

/** An open PDF. Its metadata give title and language, and nothing that names a person or a machine. */
final class PdfFile {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final com.lowagie.text.Document document;
    private final PdfWriter writer;
    private final Canvas canvas;
    private int pages;

    PdfFile(String title, double width, double height) {
        document = new com.lowagie.text.Document(new com.lowagie.text.Rectangle((float) width, (float) height));
        writer = PdfWriter.getInstance(document, bytes);
        writer.addViewerPreference(PdfName.DISPLAYDOCTITLE, PdfBoolean.PDFTRUE);
        document.addTitle(Printable.of(title).replace('\n', ' '));
        document.addCreator("Interlab");
        document.open();
        writer.getExtraCatalog().put(PdfName.LANG, new PdfString("en-US"));
        canvas = new Canvas(writer.getDirectContent(), (float) width, (float) height);
    }

    Canvas canvas() {
        return canvas;
    }

    /** How many pages have been started, which is also the number of the current one. */
    int pages() {
        return pages;
    }

    void startPage() {
        if (pages++ > 0) {
            document.newPage();
        }
        writer.setPageEmpty(false);
    }

    PdfOutline bookmarks() {
        return writer.getRootOutline();
    }

    void openWithBookmarks() {
        writer.setViewerPreferences(PdfWriter.PageModeUseOutlines);
    }

    void printAtActualSize() {
        writer.addViewerPreference(PdfName.PRINTSCALING, PdfName.NONE);
    }

    byte[] finish() {
        if (pages == 0) {
            startPage();
        }
        document.close();
        return bytes.toByteArray();
    }
}
