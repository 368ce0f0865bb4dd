package interlab.documents.pdf;

import interlab.documents.Block;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF as PDFBox reads it back. Pages count from 1. */
final class Printed {
    interface Question<T> {
        T ask(PDDocument document) throws IOException;
    }

    private final byte[] bytes;

    Printed(byte[] bytes) {
        this.bytes = bytes;
    }

    static Printed handout(Block... blocks) {
        return new Printed(PdfDocument.render(Samples.handout(blocks)));
    }

    <T> T read(Question<T> question) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            return question.ask(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> pages() {
        return IntStream.rangeClosed(1, read(PDDocument::getNumberOfPages))
                .mapToObj(page -> strip(new PDFTextStripper(), page))
                .toList();
    }

    String text() {
        return String.join("", pages());
    }

    /** The lines as the eye reads them, whenever their parts were drawn. */
    List<String> lines(int page) {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setSortByPosition(true);
        return strip(stripper, page).lines().toList();
    }

    List<TextPosition> glyphs(int page) {
        List<TextPosition> glyphs = new ArrayList<>();
        strip(
                new PDFTextStripper() {
                    @Override
                    protected void processTextPosition(TextPosition glyph) {
                        glyphs.add(glyph);
                    }
                },
                page);
        return glyphs;
    }

    BufferedImage image(int page, int dotsPerInch) {
        return read(document -> new PDFRenderer(document).renderImageWithDPI(page - 1, dotsPerInch, ImageType.RGB));
    }

    private String strip(PDFTextStripper stripper, int page) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        stripper.setLineSeparator("\n");
        return read(stripper::getText);
    }
}
