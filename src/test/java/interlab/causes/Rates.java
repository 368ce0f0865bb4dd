package interlab.causes;

import interlab.causes.Cause.Kind;
import interlab.causes.Simulated.Plan;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** How often suggestions are right and wrong, from the seeds 0, 1, 2 and so on. */
record Rates(int studies) {
    private static final List<Plan> PLANS = List.of(Plan.E691, Plan.C802, Plan.D2777, Plan.D6300);

    /** What is shown for the laboratory with the error, and for a slip only if it names the right result. */
    List<Set<Kind>> planted(Plan plan, Planted error) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> new Simulated(plan, seed, false))
                .filter(error::plant)
                .limit(studies)
                .map(study -> kinds(Simulated.shown(study.analyze()).stream()
                        .filter(cause -> cause.laboratory().equals("" + study.laboratory))
                        .filter(cause -> !error.single()
                                || cause.results().stream()
                                        .anyMatch(result -> result.material().equals("M" + study.material)
                                                && result.replicate() == study.position + 1))))
                .toList();
    }

    List<Set<Kind>> clean(Plan plan, boolean uneven) {
        return LongStream.range(0, studies)
                .mapToObj(seed -> kinds(Simulated.shown(new Simulated(plan, seed, uneven).analyze()).stream()))
                .toList();
    }

    static double percent(List<Set<Kind>> outcomes, Kind... any) {
        return 100.0
                * outcomes.stream()
                        .filter(kinds -> Stream.of(any).anyMatch(kinds::contains))
                        .count()
                / outcomes.size();
    }

    /** The rows of the manual's table of errors found. */
    List<String> found() {
        List<String> rows = new ArrayList<>();
        for (Planted error : Planted.values()) {
            Map<Plan, List<Set<Kind>>> outcomes = new EnumMap<>(Plan.class);
            PLANS.stream().filter(error::appliesTo).forEach(plan -> outcomes.put(plan, planted(plan, error)));
            if (error == Planted.STRAY_RESULT) {
                rows.add(row(error.title, "%.0f", outcomes, Kind.values()));
                rows.add(row("… and is blamed on digits", "%.0f", outcomes, Kind.WRONG_DIGIT, Kind.SWAPPED_DIGITS));
            } else {
                rows.add(row(error.title, "%.0f", outcomes, error.kind));
            }
        }
        return rows;
    }

    /** The rows of its table of false suggestions. */
    List<String> accused() {
        Map<Plan, List<Set<Kind>>> even = new EnumMap<>(Plan.class);
        Map<Plan, List<Set<Kind>>> uneven = new EnumMap<>(Plan.class);
        for (Plan plan : PLANS) {
            even.put(plan, clean(plan, false));
            uneven.put(plan, clean(plan, true));
        }
        List<String> rows = new ArrayList<>();
        Stream.of(Planted.values()).forEach(error -> rows.add(row(error.title, "%.1f", even, error.kind)));
        rows.add(row("Any suggestion", "%.1f", even, Kind.values()));
        rows.add(row(
                "Uneven laboratories: a slip",
                "%.1f",
                uneven,
                Kind.DECIMAL_POINT,
                Kind.UNIT_FACTOR,
                Kind.WRONG_DIGIT,
                Kind.SWAPPED_DIGITS,
                Kind.INTERCHANGED));
        rows.add(row("Uneven laboratories: any suggestion", "%.1f", uneven, Kind.values()));
        return rows;
    }

    private static String row(String title, String format, Map<Plan, List<Set<Kind>>> outcomes, Kind... any) {
        return PLANS.stream()
                .map(plan -> outcomes.containsKey(plan)
                        ? String.format(Locale.ROOT, format, percent(outcomes.get(plan), any))
                        : "—")
                .collect(Collectors.joining(" | ", "| " + title + " | ", " |"));
    }

    private static Set<Kind> kinds(Stream<Cause> causes) {
        return causes.map(Cause::kind).collect(Collectors.toSet());
    }
}
