package interlab.results;

import interlab.platform.Digests;
import interlab.platform.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a delivery adds to and changes in a laboratory's results. A blank never deletes. */
public record Changes(Map<Slot, Reported> before, Map<Slot, Reported> after) {

    static Changes of(Map<Slot, Reported> before, List<Reported> delivered) {
        Map<Slot, Reported> after = new HashMap<>(before);
        for (Reported reported : delivered) {
            after.merge(reported.slot(), reported, (earlier, now) -> now.repeats(earlier) ? earlier : now);
        }
        return new Changes(before, after);
    }

    /** Those added or changed, in a fixed order. */
    List<Reported> fresh() {
        return after.values().stream()
                .filter(reported -> !reported.equals(before.get(reported.slot())))
                .sorted(Comparator.comparingInt(
                                (Reported reported) -> reported.slot().propertyId())
                        .thenComparingInt(reported -> reported.slot().materialId())
                        .thenComparingInt(reported -> reported.slot().replicate()))
                .toList();
    }

    public int added() {
        return after.size() - before.size();
    }

    public int changed() {
        return fresh().size() - added();
    }

    public String summary() {
        if (before.isEmpty()) {
            return Words.count(added(), "result");
        }
        return Words.count(added(), "result") + " added, " + changed() + " changed";
    }

    public String stamp() {
        return Digests.ofJson(fresh());
    }
}
