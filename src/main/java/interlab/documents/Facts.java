package interlab.documents;

import java.util.ArrayList;
import java.util.List;

/** Labeled values, one under the other. */
public record Facts(List<Fact> facts) implements Block {
    public record Fact(String label, String value) {}

    /** Takes label, value, label, value and so on, and leaves out the blank values. */
    public static Facts of(String... labelsAndValues) {
        List<Fact> facts = new ArrayList<>();
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            if (!labelsAndValues[i + 1].isBlank()) {
                facts.add(new Fact(labelsAndValues[i], labelsAndValues[i + 1]));
            }
        }
        return new Facts(facts);
    }
}
