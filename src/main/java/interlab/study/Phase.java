package interlab.study;

import io.quarkus.qute.TemplateEnum;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

@TemplateEnum
public enum Phase {
    PLANNING("Planning"),
    DESIGN_REVIEW("Design review"),
    TESTING("Testing"),
    ANALYSIS("Analysis"),
    FINAL_REVIEW("Final review"),
    APPROVED("Approved"),
    FILED("Filed"),
    /** Where a pilot ends. */
    CONCLUDED("Concluded"),
    CANCELED("Canceled");

    private static final Map<Phase, Set<Phase>> TRANSITIONS = Map.of(
            PLANNING, Set.of(DESIGN_REVIEW, CANCELED),
            DESIGN_REVIEW, Set.of(TESTING, PLANNING, CANCELED),
            TESTING, Set.of(ANALYSIS, CANCELED),
            ANALYSIS, Set.of(FINAL_REVIEW, CANCELED),
            FINAL_REVIEW, Set.of(APPROVED, ANALYSIS, CANCELED),
            APPROVED, Set.of(FILED, ANALYSIS, CANCELED));
    private final String label;

    Phase(String label) {
        this.label = label;
    }

    /** The phases from one to another, both included. */
    static Set<Phase> span(Phase first, Phase last) {
        return EnumSet.range(first, last);
    }

    /** What a tracker shows. A canceled study is on no course. */
    public List<Phase> steps() {
        return this == CANCELED ? List.of() : List.copyOf(span(PLANNING, FILED));
    }

    public boolean leadsTo(Phase next) {
        return TRANSITIONS.getOrDefault(this, Set.of()).contains(next);
    }

    public boolean open() {
        return TRANSITIONS.containsKey(this);
    }

    public boolean reached(Phase other) {
        return this != CANCELED && compareTo(other) >= 0;
    }

    public String label() {
        return label;
    }
}
