package interlab.practices.c802;

import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Paragraph;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.LevelChart;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each laboratory's averages over the ordered materials, as a table and as plots (8.2.3). */
record InteractionView(Study study) {
    /** Beyond this, lines that run close together cannot be told apart. */
    private static final int LINES_IN_A_CHART = 6;

    List<Block> blocks() {
        if (study.measured().size() < 2 || study.laboratories().size() < 2) {
            return List.of(Paragraph.note(
                    "Interaction cannot be judged without results from two laboratories and on two materials."));
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                Paragraph.of(
                        "The analysis also assumes that the laboratories’ averages rise alike from material to material. A line that runs above or below the others is no interaction; one that takes a different course is. If more than one or two do, the test method itself needs another look."));
        blocks.addAll(reversals());
        Rounding means = study.places().mean();
        blocks.add(study.grid(
                "Average of each laboratory",
                (laboratory, material) -> material.entry(
                        laboratory, means.show(material.mean(laboratory)), material.exclusionMark(laboratory)),
                List.of(study.across("All laboratories", material -> Entry.of(means.show(material.mean())))),
                List.of()));
        List<String> laboratories = study.laboratories();
        int charts = (laboratories.size() + LINES_IN_A_CHART - 1) / LINES_IN_A_CHART;
        for (int i = 0; i < charts; i++) {
            LevelChart<Material> chart = study.levelChart();
            laboratories
                    .subList(i * laboratories.size() / charts, (i + 1) * laboratories.size() / charts)
                    .forEach(laboratory ->
                            chart.with("Laboratory " + laboratory, material -> material.mean(laboratory)));
            String part = charts > 1 ? " (" + (i + 1) + " of " + charts + ")" : "";
            chart.chart(
                            study.property(),
                            Text.plain("Interaction of laboratories and materials" + part),
                            Wording.withUnit("Laboratory’s average", study.property()))
                    .ifPresent(blocks::add);
        }
        return blocks;
    }

    /** One item for each pair of materials, since two at nearly the same level are reversed by many laboratories. */
    private List<Block> reversals() {
        Map<String, List<String>> byPair = Reversal.in(study).stream()
                .collect(Collectors.groupingBy(
                        reversal -> "Material " + reversal.higher() + " comes out below material " + reversal.lower(),
                        LinkedHashMap::new,
                        Collectors.mapping(Reversal::laboratory, Collectors.toList())));
        if (byPair.isEmpty()) {
            return List.of(Paragraph.of("No laboratory reverses the order of the materials."));
        }
        List<String> items = new ArrayList<>();
        byPair.forEach((pair, laboratories) ->
                items.add(pair + (laboratories.size() == 1 ? " in laboratory " : " in laboratories ")
                        + Wording.series(laboratories) + "."));
        return List.of(
                Paragraph.of("Reversals of order, which mean little where two materials are at nearly the same level:"),
                new Bullets(items));
    }
}
