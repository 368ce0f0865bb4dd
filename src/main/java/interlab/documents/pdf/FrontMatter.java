package interlab.documents.pdf;

import interlab.documents.Document;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;

/** What opens a document: a cover page, or else a compact title. */
final class FrontMatter {
    private static final int MOST_TITLE_LINES = 5;

    private FrontMatter() {}

    static void addTitle(String title, Flow flow) {
        flow.keep(Strip.lines(Text.plain(title), Style.TITLE, Pages.LEFT));
        flow.space(8);
        flow.keep(Strip.rule(Pages.WIDTH, 1.2, Ink.ACCENT));
        flow.release();
        flow.space(14);
    }

    static void addCover(String title, Document.Cover cover, Flow flow) {
        flow.keep(Strip.rule(Pages.WIDTH, 4, Ink.ACCENT));
        flow.space(12);
        flow.lines(Strip.lines(Text.plain(cover.issuer()), Style.CAPTION.sized(11.5), Pages.LEFT));
        flow.space(104);
        flow.lines(Strip.lines(Text.plain(cover.reference()), Style.SECTION, Pages.LEFT));
        flow.space(14);
        flow.lines(Strip.lines(Text.plain(title), titleStyle(title), Pages.LEFT));
        flow.space(26);
        flow.keep(Strip.rule(64, 1.2, Ink.ACCENT));
        flow.release();
        flow.space(26);
        FactList.add(cover.facts(), flow);
        flow.endPageWith(footnote(cover.footnote()));
    }

    private static Style titleStyle(String title) {
        Style style = Style.COVER_TITLE;
        while (style.size() > 14 && style.wrap(title, Pages.WIDTH).size() > MOST_TITLE_LINES) {
            style = style.sized(style.size() - 2);
        }
        return style;
    }

    private static List<Strip> footnote(String text) {
        List<Strip> strips = new ArrayList<>();
        if (!text.isBlank()) {
            strips.add(Strip.rule(Pages.WIDTH, 0.4, Ink.RULE));
            strips.add(Strip.blank(7));
            strips.addAll(Strip.lines(Text.plain(text), Style.ASIDE, Pages.LEFT));
        }
        return strips;
    }
}
