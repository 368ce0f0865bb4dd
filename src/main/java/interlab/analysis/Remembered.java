package interlab.analysis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import interlab.design.Design;
import interlab.design.Property;
import interlab.platform.Digests;
import interlab.practices.PropertyAnalysis;
import interlab.results.AcceptedResults;
import interlab.study.Study;
import java.time.Duration;
import java.util.List;

/**
 * Results and figures that were loaded or computed before. A key holds all that its value follows from, so nothing
 * goes stale, on this node or another. The garbage collector takes them back when the heap runs short.
 */
final class Remembered {
    private static final Cache<String, Dataset> DATA = cache();
    private static final Cache<Question, PropertyAnalysis> FIGURES = cache();

    private record Question(
            String practice, String data, int property, Calculation.Terms terms, List<Proposal> decisions) {}

    private final String key;
    private final Dataset data;

    /** @param reread whether to hold what is remembered against the tables, which their owner could have altered */
    Remembered(Study study, Design design, boolean reread) {
        AcceptedResults accepted = AcceptedResults.of(study);
        key = Digests.ofJson(List.of(design, accepted));
        Dataset known = DATA.getIfPresent(key);
        if (reread && known != null && !known.sameAs(new Dataset(design, accepted.history()))) {
            DATA.invalidate(key);
            FIGURES.invalidateAll();
        }
        data = DATA.get(key, absent -> new Dataset(design, accepted.history()));
    }

    Dataset data() {
        return data;
    }

    /** A decision on one property leaves the figures of the others as they are. */
    PropertyAnalysis figures(Calculation calculation, Property property, List<Proposal> decisions) {
        List<Proposal> relevant = decisions.stream()
                .flatMap(decision -> decision.on(property).stream())
                .toList();
        return FIGURES.get(
                new Question(calculation.practice().id(), key, property.id(), calculation.of(property), relevant),
                absent -> calculation.analyze(property, relevant));
    }

    private static <K, V> Cache<K, V> cache() {
        return Caffeine.newBuilder()
                .softValues()
                .expireAfterAccess(Duration.ofHours(1))
                .build();
    }
}
