package interlab.documents.pdf;

import java.util.ArrayList;
import java.util.List;

/** Places strips down the pages. It holds back only those that must share a page with what follows. */
final class Flow {
    private static final double PAGE_HEIGHT = Pages.BOTTOM - Pages.TOP;

    private record Waiting(double gap, Strip strip, List<Strip> pageOpening) {}

    private final Pages pages;
    private final List<Waiting> waiting = new ArrayList<>();
    private List<Strip> pageOpening = List.of();
    private double gap;
    private double y;
    private boolean pageOpen;

    Flow(Pages pages) {
        this.pages = pages;
    }

    /** Asks for space before the next strip. The largest request wins, and none applies at the top of a page. */
    void space(double points) {
        // What follows a heading sits close to it, whatever it would ask for elsewhere.
        if (waiting.isEmpty() || gap == 0) {
            gap = Math.max(gap, points);
        }
    }

    /** Adds a strip that stays on the same page as the next one. */
    void keep(Strip strip) {
        waiting.add(new Waiting(gap, strip, pageOpening));
        gap = 0;
    }

    void keep(List<Strip> strips) {
        strips.forEach(this::keep);
    }

    /** Allows a page to end here. */
    void release() {
        double height = waiting.stream()
                .mapToDouble(next -> next.gap() + next.strip().height())
                .sum();
        if (y + height > Pages.BOTTOM && height <= PAGE_HEIGHT) {
            pageOpen = false;
        }
        waiting.forEach(this::place);
        waiting.clear();
    }

    /** Adds lines of text, leaving at least two on either side of a page break. */
    void lines(List<Strip> lines) {
        for (int i = 0; i < lines.size(); i++) {
            keep(lines.get(i));
            if (i == lines.size() - 1 || (i > 0 && i < lines.size() - 2)) {
                release();
            }
        }
    }

    /** Until further notice, a page that starts with one of the next strips gets these first. */
    void openPagesWith(List<Strip> strips) {
        // A header that filled the page would leave no room for what it heads.
        pageOpening = Strip.heightOf(strips) < PAGE_HEIGHT / 2 ? strips : List.of();
    }

    /** Starts a page, but only once something is put on it. A waiting heading moves along. */
    void breakPage() {
        pageOpen = false;
    }

    /** Puts the strips at the foot of the page, and ends it. */
    void endPageWith(List<Strip> strips) {
        release();
        space(Pages.BOTTOM - y - Strip.heightOf(strips) - 1);
        keep(strips);
        release();
        breakPage();
    }

    private void place(Waiting next) {
        if (pageOpen && y + next.gap() + next.strip().height() <= Pages.BOTTOM) {
            y += next.gap();
        } else {
            pages.start();
            pageOpen = true;
            y = Pages.TOP;
            next.pageOpening().forEach(this::paint);
        }
        paint(next.strip());
    }

    private void paint(Strip strip) {
        strip.painter().paint(pages.file().canvas(), y);
        y += strip.height();
    }
}
