package interlab.design;

import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.platform.Words;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reference values stand outside the design approval, since they are often assigned after the units are made. */
@ApplicationScoped
public class References {
    private final Journal journal;

    References(Journal journal) {
        this.journal = journal;
    }

    public static Function<Property, ReferenceValues> of(Study study) {
        Map<Integer, ReferenceValues> latest = ReferenceSheet.latest(study);
        return property -> latest.getOrDefault(property.id(), ReferenceValues.NONE);
    }

    static String stamp(Study study) {
        return Digests.ofJson(ReferenceSheet.latest(study));
    }

    /** Adds to and changes what is there. A blank never deletes. */
    public void merge(Actor actor, Map<Property, Map<Integer, BigDecimal>> values, String source) {
        Study study = actor.require(Action.SET_REFERENCE_VALUES);
        Function<Property, ReferenceValues> before = of(study);
        StringBuilder why = new StringBuilder(source);
        values.forEach((property, given) -> {
            Map<Integer, BigDecimal> merged =
                    new TreeMap<>(before.apply(property).values());
            merged.putAll(given);
            ReferenceValues after = new ReferenceValues(merged, source);
            new ReferenceSheet(study, property, after).persist();
            why.append(changes(study, property, before.apply(property), after));
        });
        journal.record(
                actor,
                "Set the reference values of " + Words.count(values.size(), "property") + " from a table",
                why.toString());
    }

    public void set(Actor actor, Property property, ReferenceValues values, String seen) {
        Study study = actor.require(Action.SET_REFERENCE_VALUES);
        ReferenceValues before = of(study).apply(property);
        Refusal.ifChanged(seen, Digests.ofJson(before));
        new ReferenceSheet(study, property, values).persist();
        journal.record(
                actor,
                "Set the reference values of " + property.name(),
                values.source() + changes(study, property, before, values));
    }

    /** The values that were there and are now different, each on a line. */
    private static String changes(Study study, Property property, ReferenceValues before, ReferenceValues after) {
        return Designs.inForce(study).materials().stream()
                .filter(material ->
                        !before.of(material).isEmpty() && !before.of(material).equals(after.of(material)))
                .map(material -> "\n" + property.name() + ", " + material.letter() + ": " + before.of(material) + " → "
                        + (after.of(material).isEmpty() ? "none" : after.of(material)))
                .collect(Collectors.joining());
    }
}
