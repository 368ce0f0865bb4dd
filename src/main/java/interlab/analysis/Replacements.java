package interlab.analysis;

import interlab.design.Property;
import interlab.documents.Block;
import interlab.documents.Heading;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Datum;
import interlab.sheets.ReportedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Results that their laboratories replaced. That changes the figures without any decision, so it is shown like one. */
public record Replacements(StudyAnalysis analysis, List<Replaced> all) {
    private static final int MOST_LISTED = 100;

    public record Replaced(Property property, Datum first, Datum now) {
        private Proposal undoing() {
            return Proposal.of(
                    Proposal.Kind.CORRECT,
                    Target.cell(property, first.laboratory(), first.material()).result(first.replicate()),
                    new ReportedValue(first.text(), first.value()),
                    "",
                    "");
        }
    }

    public static Replacements of(StudyAnalysis analysis) {
        List<Replaced> all = new ArrayList<>();
        for (Property property : analysis.design().properties()) {
            Datum first = null;
            for (Dataset.Version version : analysis.data().versions(property)) {
                first = first == null ? version.datum() : first;
                if (version.current()) {
                    if (!first.text().equals(version.datum().text())) {
                        all.add(new Replaced(property, first, version.datum()));
                    }
                    first = null;
                }
            }
        }
        return new Replacements(analysis, all);
    }

    /** Empty when nothing was replaced. */
    public List<Block> blocks() {
        if (all.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(new Heading(2, "Results replaced by laboratories"), table()));
        Effects.compare(
                        analysis,
                        Stream.concat(all.stream().map(Replaced::undoing), analysis.inForce().stream())
                                .toList(),
                        analysis.inForce(),
                        "Precision with the results as first sent, and as replaced")
                .ifPresent(blocks::add);
        return blocks;
    }

    private Table table() {
        return new Table(
                Text.plain("Results that a later submission changed"),
                Stream.concat(
                                Stream.of("Property", "Laboratory", "Material").map(Table.Column::words),
                                Stream.of("Result no.", "First sent", "Now").map(Table.Column::figures))
                        .toList(),
                all.stream()
                        .limit(MOST_LISTED)
                        .map(each -> Table.row(
                                each.property.heading(),
                                each.now.laboratory(),
                                each.now.material(),
                                analysis.design().replication().name(each.now.replicate()),
                                each.first.text(),
                                each.now.text()))
                        .toList(),
                List.of(Text.plain((all.size() > MOST_LISTED
                                ? "These are the first " + MOST_LISTED + " of " + all.size()
                                        + ", and the report’s Annex C has all. "
                                : "")
                        + "The laboratories’ remarks are in the report’s Annex B.")));
    }
}
