package interlab.analysis;

import interlab.causes.Cause;
import interlab.causes.Causes;
import interlab.design.Property;
import interlab.practices.Screening;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Likely causes for the flags and steps that a page shows. A property is examined when it is first asked about. */
public final class Hints {
    /** A laboratory's patterns, and the material on which the first shows best. */
    public record Patterned(String laboratory, String material, List<Cause> patterns) {}

    private final StudyAnalysis analysis;
    private final Map<Property, Causes> byProperty = new HashMap<>();
    private final Map<String, String> byCell = new HashMap<>();

    Hints(StudyAnalysis analysis) {
        this.analysis = analysis;
    }

    /** Empty when the data suggest nothing. */
    public String beside(FlaggedCell cell) {
        return byCell.computeIfAbsent(
                cell.key(), key -> Cause.summaries(of(cell.property()).of(cell.laboratory(), cell.material())));
    }

    public String besideStep(Property property, Screening.Step step) {
        return of(property).summary(step);
    }

    public List<Patterned> laboratories(Property property) {
        return of(property).patterns().stream()
                .collect(Collectors.groupingBy(Cause::laboratory, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(each -> new Patterned(
                        each.getKey(), each.getValue().get(0).materials().get(0), each.getValue()))
                .toList();
    }

    public boolean possible(Property property) {
        return of(property).possible();
    }

    public String caution() {
        return Causes.CAUTION;
    }

    private Causes of(Property property) {
        return byProperty.computeIfAbsent(property, each -> new Causes(analysis.of(each)));
    }
}
