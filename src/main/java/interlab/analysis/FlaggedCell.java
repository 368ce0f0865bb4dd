package interlab.analysis;

import interlab.design.Property;
import interlab.documents.Origin;
import interlab.practices.Flag;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Rounding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A cell that the practice's tests single out, with what has been decided about it. */
public record FlaggedCell(
        Property property, String laboratory, String material, List<Flag> flags, List<Ruling> rulings) {

    public static List<FlaggedCell> of(StudyAnalysis analysis) {
        return analysis.design().properties().stream()
                .flatMap(property -> of(analysis, property).stream())
                .toList();
    }

    static List<FlaggedCell> of(StudyAnalysis analysis, Property property) {
        return of(analysis, property, analysis.of(property));
    }

    static List<FlaggedCell> of(StudyAnalysis analysis, Property property, PropertyAnalysis figures) {
        Map<Origin, List<Flag>> byCell = figures.flags().stream()
                .collect(Collectors.groupingBy(
                        flag -> new Origin(flag.laboratory(), flag.material()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<FlaggedCell> cells = new ArrayList<>();
        byCell.forEach((cell, flags) -> cells.add(new FlaggedCell(
                property,
                cell.laboratory(),
                cell.material(),
                flags,
                analysis.rulingsOn(property, cell.laboratory(), cell.material()))));
        return cells;
    }

    public boolean beyond() {
        return flags.stream().anyMatch(Flag::beyond);
    }

    /** A correction or an exclusion closes a flag by making it go away. One that is still there has to be retained. */
    public boolean open() {
        return beyond() && rulings.stream().noneMatch(ruling -> ruling.inForce() && ruling.is(Proposal.Kind.RETAIN));
    }

    public boolean undecided() {
        return open()
                && rulings.stream()
                        .noneMatch(
                                ruling -> ruling.proposed() || (ruling.inForce() && ruling.is(Proposal.Kind.RETEST)));
    }

    /** How many times its critical value the worst statistic is. A flag without one, as on a zero, ranks first. */
    double excess() {
        return flags.stream()
                .mapToDouble(flag -> !flag.tested() ? Double.MAX_VALUE : Math.abs(flag.value() / flag.critical()))
                .max()
                .orElse(0);
    }

    public String key() {
        return property.id() + "-" + laboratory + "-" + material;
    }

    public String status() {
        if (rulings.stream().anyMatch(ruling -> ruling.inForce() && ruling.is(Proposal.Kind.RETEST))) {
            return "Retest under way";
        }
        if (rulings.stream().anyMatch(Ruling::proposed)) {
            return "Decision proposed";
        }
        return open() ? "Needs a decision" : beyond() ? "Retained" : "Near the limit";
    }

    public String evidence() {
        return flags.stream()
                .map(flag -> !flag.tested()
                        ? flag.test()
                        : flag.test() + " = " + Rounding.CONSISTENCY.show(flag.value()) + " (critical "
                                + Rounding.CONSISTENCY.show(flag.critical()) + ")")
                .collect(Collectors.joining(", "));
    }
}
