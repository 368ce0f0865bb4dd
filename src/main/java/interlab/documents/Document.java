package interlab.documents;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole document, ready to be rendered.
 *
 * @param runningHead stands at the top of each page
 * @param cover gives the document a cover page and a table of contents
 * @param draft asks for the watermark
 */
public record Document(
        String title, String runningHead, @Nullable Cover cover, boolean draft, List<Block> blocks) {
    public record Cover(String issuer, String reference, Facts facts, String footnote) {}
}
