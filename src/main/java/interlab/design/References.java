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
        values.forEach((property, given) -> {
            Map<Integer, BigDecimal> merged =
                    new TreeMap<>(before.apply(property).values());
            merged.putAll(given);
            new ReferenceSheet(study, property, new ReferenceValues(merged, source)).persist();
        });
        journal.record(
                actor,
                "Set the reference values of " + Words.count(values.size(), "property") + " from a table",
                source);
    }

    public void set(Actor actor, Property property, ReferenceValues values, String seen) {
        Study study = actor.require(Action.SET_REFERENCE_VALUES);
        Refusal.ifChanged(seen, Digests.ofJson(of(study).apply(property)));
        new ReferenceSheet(study, property, values).persist();
        journal.record(actor, "Set the reference values of " + property.name(), values.source());
    }
}
