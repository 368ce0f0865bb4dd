package interlab.analysis;

import interlab.design.Property;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Rounding;
import interlab.practices.Traits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What decisions do to the precision. */
public final class Effects {
    private static final int MOST_FLAGS = 12;

    private Effects() {}

    /** The figures without and with one decision, all others in force staying as they are. */
    public static Optional<Table> of(StudyAnalysis analysis, Proposal proposal) {
        List<Proposal> others = without(analysis, proposal);
        return compare(
                analysis,
                others,
                Stream.concat(others.stream(), Stream.of(proposal)).toList(),
                "Effect on the precision");
    }

    private static List<Proposal> without(StudyAnalysis analysis, Proposal proposal) {
        return analysis.inForce().stream()
                .filter(other ->
                        other.kind() != proposal.kind() || !other.targets().equals(proposal.targets()))
                .toList();
    }

    /** The flags that a decision answers, which the figures no longer show once it has changed the data. */
    static String flagsBehind(StudyAnalysis analysis, Proposal proposal) {
        List<Property> properties = analysis.design().properties();
        List<Proposal> before = proposal.changesData() ? without(analysis, proposal) : analysis.inForce();
        List<String> lines = properties.stream()
                .filter(proposal::concerns)
                .flatMap(property -> FlaggedCell.of(analysis, property, analysis.of(property, before)).stream())
                .filter(cell -> proposal.covers(cell.property(), cell.laboratory(), cell.material()))
                .map(cell -> (properties.size() > 1 ? cell.property().name() + ", laboratory " : "Laboratory ")
                        + cell.laboratory() + " on " + cell.material() + ": " + cell.evidence())
                .toList();
        return String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_FLAGS)))
                + (lines.size() > MOST_FLAGS ? "\nand " + (lines.size() - MOST_FLAGS) + " more" : "");
    }

    /** The figures as they are, and as they would be with these decisions too. */
    static Optional<Table> of(StudyAnalysis analysis, List<Proposal> further, String caption) {
        return compare(
                analysis,
                analysis.inForce(),
                Stream.concat(analysis.inForce().stream(), further.stream()).toList(),
                caption);
    }

    /** The figures without and with all decisions in force of one kind. */
    public static Optional<Table> ofAll(StudyAnalysis analysis, Proposal.Kind kind, String caption) {
        List<Proposal> others = analysis.inForce().stream()
                .filter(other -> other.kind() != kind)
                .toList();
        return compare(analysis, others, analysis.inForce(), caption);
    }

    /** Only the materials whose figures differ. */
    static Optional<Table> compare(
            StudyAnalysis analysis, List<Proposal> without, List<Proposal> with, String caption) {
        List<Property> properties = analysis.design().properties();
        List<List<Table.Entry>> rows = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        Set<Proposal> differing = new HashSet<>(with);
        for (Proposal each : Set.copyOf(without)) {
            if (!differing.remove(each)) {
                differing.add(each);
            }
        }
        for (Property property : properties) {
            if (differing.stream().noneMatch(each -> each.changesData() && each.concerns(property))) {
                continue;
            }
            PropertyAnalysis earlier = analysis.of(property, without);
            PropertyAnalysis later = analysis.of(property, with);
            List<String> was = earlier.limitEquations();
            List<String> is = later.limitEquations();
            if (!was.equals(is) && !was.isEmpty() && !is.isEmpty()) {
                notes.add(Text.plain((properties.size() > 1 ? property.name() + ": " : "") + String.join(" and ", was)
                        + " become " + String.join(" and ", is) + "."));
            }
            List<Precision> after = later.precision();
            for (Precision before : earlier.precision()) {
                Precision now = after.stream()
                        .filter(each -> each.material().equals(before.material()))
                        .findFirst()
                        .orElse(new Precision(
                                before.material(), 0, Rounding.MISSING, Rounding.MISSING, Rounding.MISSING));
                if (!now.equals(before)) {
                    rows.add(Table.row(
                            before.material() + (properties.size() > 1 ? ", " + property.name() : ""),
                            change(before, now, each -> Integer.toString(each.laboratories())),
                            change(before, now, Precision::mean),
                            change(before, now, Precision::repeatabilityLimit),
                            change(before, now, Precision::reproducibilityLimit)));
                }
            }
        }
        Traits traits = analysis.study().traits();
        List<Table.Column> columns = Stream.concat(
                        Stream.of(Table.Column.words("Material")),
                        Stream.of("Laboratories", "Average", traits.within(), traits.between())
                                .map(Table.Column::figures))
                .toList();
        notes.add(
                Text.plain(
                        "Before → after. " + traits.measures()
                                + " Only the materials that change are listed. What is derived from their figures, such as a bias, a recovery or a fitted line, changes with them."));
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(Text.plain(caption), columns, rows, notes));
    }

    private static String change(Precision before, Precision after, Function<Precision, String> figure) {
        String was = figure.apply(before);
        return was.equals(figure.apply(after)) ? was : was + " → " + figure.apply(after);
    }
}
