package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.Finding;
import interlab.practices.Judgment;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scales;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * All that a study's figures follow from, apart from the decisions. It needs no database, so that an archive is
 * recomputed by the same code as the pages.
 *
 * @param terms by the property's id
 */
public record Calculation(Practice practice, Design design, Dataset data, Map<Integer, Terms> terms) {
    /** What was given or chosen for one property outside the design. */
    public record Terms(ReferenceValues references, StatementForm form, Scales scales) {}

    public Terms of(Property property) {
        return Objects.requireNonNull(terms.get(property.id()));
    }

    public PropertyAnalysis analyze(Property property, List<Proposal> decisions) {
        List<Datum> results = new ArrayList<>(data.results(property));
        for (Proposal decision : decisions) {
            List<Target> targets = decision.targets().stream()
                    .filter(target -> decision.changesData() && target.concerns(property))
                    .toList();
            if (!targets.isEmpty()) {
                results.replaceAll(result ->
                        targets.stream().anyMatch(target -> target.covers(result)) ? decision.applyTo(result) : result);
            }
        }
        Map<String, BigDecimal> values = new TreeMap<>();
        of(property)
                .references()
                .values()
                .forEach((id, value) -> design.materials().stream()
                        .filter(each -> each.id() == id)
                        .forEach(material -> values.put(material.letter(), value)));
        Setting setting = new Setting(
                design.replication().replicates(),
                design.replication().determinations(),
                design.samples(),
                Map.of(),
                design.waives(Finding.SIX_LABORATORIES),
                of(property).form(),
                judgment(property, decisions));
        return practice.analyze(
                new PropertyData(property.name(), property.unit(), property.decimals(), results, values, setting));
    }

    private Judgment judgment(Property property, List<Proposal> decisions) {
        Function<Predicate<Proposal>, List<Extent>> extents = which -> decisions.stream()
                .filter(which)
                .flatMap(decision -> decision.targets().stream())
                .filter(target -> target.concerns(property))
                .map(Target::extent)
                .toList();
        return new Judgment(
                of(property).scales(),
                extents.apply(decision -> decision.byTest(practice)),
                extents.apply(decision -> decision.excludes() && !decision.byTest(practice)),
                extents.apply(decision -> decision.kind() == Proposal.Kind.RETAIN),
                false);
    }
}
