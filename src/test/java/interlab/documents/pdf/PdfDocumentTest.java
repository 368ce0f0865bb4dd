package interlab.documents.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Document;
import interlab.documents.Heading;
import interlab.documents.PageBreak;
import interlab.documents.Paragraph;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.junit.jupiter.api.Test;

class PdfDocumentTest {
    /** Cover, contents and three pages. */
    private static final Document REPORT = Samples.report(List.of(
            new Heading(1, "Introduction"),
            Paragraph.of("Why."),
            new PageBreak(),
            new Heading(2, "Work in Łódź"),
            new Heading(3, "Aside"),
            Paragraph.of("Where."),
            new PageBreak(),
            new PageBreak(),
            new Heading(1, "Annex"),
            Paragraph.of("What."),
            new PageBreak()));

    private final Printed report = new Printed(PdfDocument.render(REPORT));

    @Test
    void theCoverHasItsFactsAndAnUnbrokenDigest() {
        assertThat(report.pages().get(0))
                .contains("Committee D19 on Water", "RR:D19-1234", "Zofia Wójcik", Samples.DIGEST)
                .doesNotContain("Page 1");
    }

    @Test
    void progressRisesByEachPercentOnce() {
        List<Integer> told = new ArrayList<>();

        PdfDocument.render(
                new Document("Long", "", null, false, Collections.nCopies(250, Paragraph.of("Text."))), told::add);

        assertThat(told).isEqualTo(IntStream.rangeClosed(1, 100).boxed().toList());
    }

    @Test
    void everyOtherPageSaysWhichOfHowMany() {
        List<String> pages = report.pages();
        assertThat(pages).hasSize(5);
        for (int page = 2; page <= 5; page++) {
            assertThat(pages.get(page - 1)).contains("Page " + page + " of 5", "Glucose in serum", "RR:D19-1234");
        }
    }

    @Test
    void bookmarksNestAndLeadToTheirPages() {
        List<String> bookmarks =
                report.read(pdf -> bookmarks(pdf, pdf.getDocumentCatalog().getDocumentOutline(), ""));
        assertThat(bookmarks)
                .containsExactly("/Contents 2", "/Introduction 3", "/Introduction/Work in Łódź 4", "/Annex 5");
    }

    @Test
    void theContentsGiveEachHeadingsPage() {
        assertThat(report.lines(2))
                .map(line -> line.replaceAll("[ .]+", " "))
                .containsSequence("Contents", "Introduction 3", "Work in Łódź 4", "Annex 5");
    }

    @Test
    void onlyADraftIsWatermarkedAndOnEveryPage() {
        Printed draft = new Printed(PdfDocument.render(
                new Document(REPORT.title(), REPORT.runningHead(), REPORT.cover(), true, REPORT.blocks())));
        for (int page = 1; page <= 5; page++) {
            assertThat(draft.glyphs(page))
                    .filteredOn(glyph -> glyph.getFontSize() > 100)
                    .map(glyph -> glyph.getUnicode())
                    .containsExactly("D", "R", "A", "F", "T");
        }
        assertThat(report.text()).doesNotContain("DRAFT");
        assertThat(colorsInTheMiddle(draft)).isGreaterThan(1);
        assertThat(colorsInTheMiddle(report)).isEqualTo(1);
    }

    @Test
    void aHeadingAndItsLeadInStayWithTheirTable() {
        for (int lines = 28; lines <= 42; lines++) {
            Printed printed = Printed.handout(
                    Samples.lines(lines),
                    new Heading(2, "Consistency"),
                    Paragraph.of("See below."),
                    Samples.results(6, 3));
            assertThat(printed.pages())
                    .filteredOn(page -> page.contains("Consistency"))
                    .singleElement()
                    .asString()
                    .contains("See below.", "Lab 1", "Lab 6");
        }
    }

    @Test
    void longTextLosesNoLineAtAPageBreak() {
        Paragraph steps = Samples.lines(130);
        assertThat(Printed.handout(steps).text().lines().filter(line -> line.startsWith("Step")))
                .containsExactlyElementsOf(steps.text().toString().lines().toList());
    }

    private static long colorsInTheMiddle(Printed printed) {
        BufferedImage page = printed.image(5, 72);
        return Arrays.stream(page.getRGB(200, 300, 200, 200, null, 0, 200))
                .distinct()
                .count();
    }

    private static List<String> bookmarks(PDDocument pdf, PDOutlineNode parent, String path) throws IOException {
        List<String> found = new ArrayList<>();
        for (PDOutlineItem item : parent.children()) {
            String name = path + "/" + item.getTitle();
            found.add(name + " " + (pdf.getPages().indexOf(item.findDestinationPage(pdf)) + 1));
            found.addAll(bookmarks(pdf, item, name));
        }
        return found;
    }
}
