package interlab.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Blocks as text for a terminal. Charts are left out, since their figures are in the tables. */
public final class PlainText {
    private static final int WIDTH = 80;
    private static final int NARROWEST_VALUE = 40;

    private PlainText() {}

    public static String render(List<Block> blocks) {
        return blocks.stream()
                .map(PlainText::lines)
                .filter(lines -> !lines.stream().allMatch(String::isBlank))
                .map(lines -> String.join("\n", lines) + "\n")
                .collect(Collectors.joining("\n"));
    }

    private static List<String> lines(Block block) {
        List<String> lines = new ArrayList<>();
        if (block instanceof Heading heading) {
            addHeading(heading, lines);
        } else if (block instanceof Paragraph paragraph) {
            String lead = paragraph.tone() == Paragraph.Tone.WARNING ? "Warning: " : "";
            lines.addAll(Monospace.wrap(lead + paragraph.text(), WIDTH));
        } else if (block instanceof Bullets bullets) {
            bullets.items().forEach(item -> addHanging("- ", item, lines));
        } else if (block instanceof Facts facts) {
            addFacts(facts, lines);
        } else if (block instanceof Table table) {
            addTable(table, lines);
        }
        return lines;
    }

    private static void addHeading(Heading heading, List<String> lines) {
        List<String> text = Monospace.wrap(heading.text(), WIDTH);
        lines.addAll(text);
        if (heading.level() <= 2) {
            int width = text.stream().mapToInt(Monospace::width).max().orElse(0);
            lines.add((heading.level() == 1 ? "=" : "-").repeat(width));
        }
    }

    private static void addFacts(Facts facts, List<String> lines) {
        int width = facts.facts().stream()
                .mapToInt(fact -> Monospace.width(label(fact)))
                .max()
                .orElse(0);
        facts.facts().forEach(fact -> addHanging(Monospace.alignLeft(label(fact), width + 2), fact.value(), lines));
    }

    private static String label(Facts.Fact fact) {
        return Printable.of(fact.label()).replace('\n', ' ');
    }

    private static void addHanging(String lead, String text, List<String> lines) {
        int indent = Monospace.width(lead);
        String start = lead;
        for (String line : Monospace.wrap(text, Math.max(NARROWEST_VALUE, WIDTH - indent))) {
            lines.add((start + line).stripTrailing());
            start = " ".repeat(indent);
        }
    }

    private static void addTable(Table table, List<String> lines) {
        addUnlessBlank(table.caption().toString(), lines);
        lines.addAll(new PlainTable(table).lines());
        addUnlessBlank(table.legend(), lines);
        table.notes().forEach(note -> addUnlessBlank(note.toString(), lines));
    }

    private static void addUnlessBlank(String text, List<String> lines) {
        if (!text.isBlank()) {
            lines.addAll(Monospace.wrap(text, WIDTH));
        }
    }
}
