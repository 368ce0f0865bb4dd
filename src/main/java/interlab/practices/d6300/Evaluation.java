package interlab.practices.d6300;

import interlab.documents.Text;
import interlab.practices.Judgment;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Wording;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.FilledArray;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.ResultArray;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * One property taken through sections 7 and 8, once.
 *
 * @param data with the exclusions that count, which on the command line include the tests' own
 * @param refusal why the practice cannot analyze these data; empty when it can
 * @param outsideDomain that refusal, if the transformation is its cause
 */
record Evaluation(
        PropertyData data,
        Results results,
        ScaleChoice scales,
        String refusal,
        String outsideDomain,
        Steps steps,
        List<Observation> kept,
        Estimates estimates) {

    static Evaluation of(PropertyData given) {
        Results results = new Results(given);
        Judgment judgment = given.setting().judgment();
        String surplus = results.surplus();
        ScaleChoice scales =
                ScaleChoice.of(results, surplus.isEmpty() ? results.tested() : List.of(), judgment.scales());
        String outside = scales.inUse().stream()
                .map(results::outside)
                .filter(clause -> !clause.isEmpty())
                .findFirst()
                .map(
                        clause -> "The transformation " + clause
                                + ". Choose another transformation or an offset B0, or exclude what is out of range"
                                + (judgment.rejected().isEmpty()
                                        ? "."
                                        : " for a cause: the tests have to see what they rejected, so withdraw such a rejection first."))
                .orElse("");
        String refusal = surplus + outside;
        if (!refusal.isEmpty()) {
            return new Evaluation(
                    given,
                    results,
                    scales,
                    refusal,
                    outside,
                    new Steps(given, results, List.of()),
                    List.of(),
                    Estimates.NONE);
        }
        Steps steps = Steps.run(given, results, scales);
        PropertyData data = judgment.automatic() ? results.without(steps.dropped()) : given;
        List<Observation> kept = Results.observations(data);
        return new Evaluation(data, results, scales, unlinked(kept), "", steps, kept, Estimates.of(data, kept, scales));
    }

    private static String unlinked(List<Observation> kept) {
        List<Set<String>> groups = FilledArray.groups(new ResultArray(kept, Transformation.NONE));
        if (groups.size() < 2) {
            return "";
        }
        return "The laboratories fall into groups that share no material, so they cannot be compared: "
                + Results.some(groups.stream()
                        .map(group -> "("
                                + Results.some(group.stream()
                                        .sorted(NaturalOrder.INSTANCE)
                                        .toList()) + ")")
                        .toList())
                + ". Check the materials’ names, or analyze each group on its own.";
    }

    Text caption(String subject) {
        return Wording.caption(data, Text.plain(subject));
    }

    /** Those with results that count, by rising mean. */
    List<Level> levels() {
        return Results.materials(data).stream()
                .filter(material -> !material.cells().isEmpty())
                .map(Level::of)
                .sorted(Comparator.comparing(Level::mean))
                .toList();
    }
}
