package interlab.archive;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the digests from the report's visible text, so that they are the ones that a person reads too. */
final class PrintedDigests {
    private static final int LAST_PAGES = 2;
    private static final Pattern LINE = Pattern.compile(
            "(data\\.csv|replaced\\.csv|(?:design|decisions|approvals|figures)\\.json|statement\\.txt)([0-9a-f]{64})");

    private PrintedDigests() {}

    /** Empty if the report has none, or is no PDF. */
    static Map<String, String> of(byte[] report) {
        StringBuilder pages = new StringBuilder();
        try (PdfReader pdf = new PdfReader(report)) {
            for (int page = Math.max(1, pdf.getNumberOfPages() - LAST_PAGES + 1);
                    page <= pdf.getNumberOfPages();
                    page++) {
                pages.append(new PdfTextExtractor(pdf).getTextFromPage(page));
            }
        } catch (IOException | RuntimeException e) {
            // The parser reports a damaged file with unchecked exceptions of many kinds.
            return Map.of();
        }
        String text = pages.toString().replaceAll("\\s+", "");
        int start = text.lastIndexOf(Contents.HEADING.replace(" ", ""));
        Map<String, String> digests = new TreeMap<>();
        if (start >= 0) {
            LINE.matcher(text.substring(start)).results().forEach(line -> digests.put(line.group(1), line.group(2)));
        }
        return digests;
    }
}
