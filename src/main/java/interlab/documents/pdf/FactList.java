package interlab.documents.pdf;

import interlab.documents.Facts;
import java.util.ArrayList;
import java.util.List;

/** Labels with their values beside them. The values' column is wide enough for a SHA-256 digest. */
final class FactList {
    private static final double LABEL_WIDTH = 128;
    private static final double VALUE_LEFT = Pages.LEFT + LABEL_WIDTH + 12;
    private static final Style LABEL = Style.CAPTION.in(Ink.MUTED).leaded(13.5);
    private static final Style VALUE = Style.BODY.leaded(13.5);
    private static final int SHORT_LIST = 6;

    private FactList() {}

    static void add(Facts facts, Flow flow) {
        List<List<Strip>> all = facts.facts().stream().map(FactList::lines).toList();
        boolean together = all.stream().mapToInt(List::size).sum() <= SHORT_LIST;
        flow.space(8);
        for (List<Strip> lines : all) {
            flow.space(4);
            if (together) {
                flow.keep(lines);
            } else {
                flow.lines(lines);
            }
        }
        if (!all.isEmpty()) {
            flow.release();
        }
        flow.space(10);
    }

    private static List<Strip> lines(Facts.Fact fact) {
        List<Line> label = LABEL.wrap(fact.label(), LABEL_WIDTH);
        List<Line> value = VALUE.wrap(fact.value(), Pages.RIGHT - VALUE_LEFT);
        List<Strip> strips = new ArrayList<>();
        for (int i = 0; i < Math.max(label.size(), value.size()); i++) {
            Strip strip = i < value.size() ? Strip.text(value.get(i), VALUE, VALUE_LEFT) : Strip.blank(VALUE.leading());
            strips.add(
                    i < label.size()
                            ? strip.over(
                                    Strip.text(label.get(i), VALUE, Pages.LEFT).painter())
                            : strip);
        }
        return strips;
    }
}
