package interlab.analysis;

import interlab.causes.Cause;
import interlab.causes.Causes;
import interlab.causes.QueryDraft;
import interlab.design.Design;
import interlab.design.Replication;
import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Screening;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.results.Worklist;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the data suggest about one cell, and the query that a coordinator could send about it. */
public record CellCauses(CellPage page, boolean questioned, List<Cause> all, Optional<Table> profile) {
    /**
     * The query as drafted.
     *
     * @param caution what to know before sending it; may be empty
     */
    public record Query(String url, String text, String caution, String blocker) {}

    static CellCauses of(CellPage page) {
        PropertyAnalysis figures = page.analysis().of(page.property());
        String laboratory = page.cell().laboratory();
        String material = page.cell().material();
        Causes causes = new Causes(figures);
        List<Screening.Step> steps = figures.screening().stream()
                .flatMap(screening -> screening.steps().stream())
                .filter(step -> step.standing() != Screening.Standing.CLEAR
                        && step.extents().stream()
                                .anyMatch(extent -> page.results().stream().anyMatch(extent::covers)))
                .toList();
        boolean questioned = page.flagged().isPresent() || !steps.isEmpty();
        List<Cause> all = questioned ? causes.of(laboratory, material) : causes.around(laboratory, material);
        return new CellCauses(
                page,
                questioned && causes.possible(),
                all,
                all.stream().anyMatch(Cause::pattern) ? Optional.of(causes.profile(laboratory)) : Optional.empty());
    }

    public String caution() {
        return Causes.CAUTION;
    }

    /** Empty unless this person can write to the laboratory about results. */
    Optional<Query> query(Actor actor, Laboratory laboratory) {
        Study study = actor.study();
        if (study.imported()
                || study.dataClosed()
                || !actor.may(Action.INSPECT)
                || page.results().isEmpty()) {
            return Optional.empty();
        }
        Progress progress = Progress.of(study, laboratory);
        QueryDraft draft = new QueryDraft(
                page.property().name(),
                entries(Worklist.of(actor, laboratory.id())),
                all.stream().map(Cause::kind).collect(Collectors.toSet()),
                page.analysis().design().replication().blind());
        String caution = progress.openQuery().isPresent()
                ? "This laboratory has not yet answered an earlier query."
                : progress.unsettled()
                        ? "This laboratory has sent newer results, which are not accepted. Look at them first."
                        : "";
        return Optional.of(new Query(
                actor.url() + "/progress/" + laboratory.id() + "/query",
                draft.text(),
                caution,
                laboratory.takesPart() ? "" : "This laboratory has left the study."));
    }

    /** As the laboratory typed them: a correction may hold a value that it never sent. */
    private List<QueryDraft.Entry> entries(Worklist work) {
        Design design = work.design();
        List<Extent> asked = asked(design.replication().blind());
        Map<List<Object>, String> typed = new HashMap<>();
        page.analysis().data().versions(page.property()).stream()
                .filter(version -> version.current() && asked.stream().anyMatch(each -> each.covers(version.datum())))
                .forEach(version -> typed.put(
                        List.of(version.datum().material(), version.datum().replicate()), version.typed()));
        List<Worklist.Test> tests = work.tests();
        Map<String, Long> perUnit =
                tests.stream().collect(Collectors.groupingBy(Worklist.Test::label, Collectors.counting()));
        Set<List<Object>> sent = work.sent().stream()
                .filter(result -> result.property().equals(page.property().name()))
                .map(result -> List.<Object>of(
                        result.label(), result.replicate(), result.value().text()))
                .collect(Collectors.toSet());
        List<QueryDraft.Entry> entries = new ArrayList<>();
        for (Worklist.Test test : tests) {
            String text = typed.get(List.of(design.material(test.materialId()).letter(), test.replicate()));
            if (text != null && !sent.contains(List.<Object>of(test.label(), test.shown(), text))) {
                // Beside a spare's label, the result of the unit that it replaced would be an expected value.
                return List.of();
            } else if (text != null) {
                entries.add(new QueryDraft.Entry(
                        test.label(), perUnit.getOrDefault(test.label(), 1L) > 1 ? work.number(test) : "", text));
            }
        }
        return entries;
    }

    /**
     * Whole cells, since picking one result out of its replicates would show which way it is off. A blind unit has no
     * replicates that the laboratory knows of. A pattern is about all results, for which the list is empty.
     */
    private List<Extent> asked(boolean blind) {
        String laboratory = page.cell().laboratory();
        List<Datum> suspects =
                all.stream().flatMap(cause -> cause.results().stream()).toList();
        if (suspects.isEmpty()) {
            return all.isEmpty() ? List.of(new Extent(laboratory, page.cell().material(), 0)) : List.of();
        }
        Replication replication = page.analysis().design().replication();
        return suspects.stream()
                .flatMap(result -> {
                    int test = (result.replicate() - 1) / replication.determinations() + 1;
                    List<Integer> values = blind ? replication.valuesOf(test, test) : List.of(0);
                    return values.stream().map(value -> new Extent(laboratory, result.material(), value));
                })
                .toList();
    }
}
