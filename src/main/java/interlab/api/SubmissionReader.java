package interlab.api;

import interlab.design.Property;
import interlab.forms.Form;
import interlab.forms.Problem;
import interlab.forms.Refusal;
import interlab.results.Notes;
import interlab.results.Particulars;
import interlab.results.Progress;
import interlab.results.Worklist;
import interlab.sheets.DecimalMark;
import interlab.sheets.ParsedValue;
import interlab.sheets.ReportedValues;
import interlab.sheets.SheetPlan;
import interlab.sheets.UnitResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a submission through a {@link Form}, so that the rules of the pages hold, and reports all faults at once. */
final class SubmissionReader {
    record Read(List<UnitResult> results, Particulars particulars) {}

    /** A result that has its place on the worklist, with its index in the request. */
    private record Placed(int index, String label, int replicate, String property) {}

    private final NewSubmission sent;
    private final Worklist work;
    private final Map<String, String> fields = new HashMap<>();
    private final Form form = new Form(fields, field -> Optional.empty());

    private SubmissionReader(NewSubmission sent, Worklist work) {
        this.sent = sent;
        this.work = work;
    }

    static Read read(NewSubmission sent, Worklist work) {
        SubmissionReader reader = new SubmissionReader(sent, work);
        try {
            return reader.form.valid(new Read(reader.results(), reader.particulars()));
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream()
                    .map(problem ->
                            new Problem(problem.field().replaceFirst("^answer\\d+$", "answers"), problem.message()))
                    .toList());
        }
    }

    /** The event log and the answers carry over from the last submission, as the page fills them in. */
    private Particulars particulars() {
        Optional<Notes> earlier = Progress.of(work.study(), work.laboratory())
                .latest()
                .map(last -> last.particulars().notes());
        List<String> questions = work.design().protocol().questions();
        Map<String, @Nullable String> answers = sent.answers() == null ? Map.of() : sent.answers();
        answers.keySet().stream()
                .filter(question -> !questions.contains(question))
                .forEach(question -> form.reject(
                        "answers",
                        "The protocol does not ask “" + question + "”. Copy each question from the list of units."));
        for (int i = 0; i < questions.size(); i++) {
            String question = questions.get(i);
            fields.put(
                    "answer" + i,
                    Objects.toString(
                            answers.get(question),
                            earlier.map(notes -> notes.answerTo(question)).orElse("")));
        }
        fields.put(
                "eventLog",
                Objects.toString(sent.eventLog(), earlier.map(Notes::eventLog).orElse("")));
        fields.put("testedOn", Objects.toString(sent.testedOn(), ""));
        fields.put("operator", Objects.toString(sent.operator(), ""));
        fields.put("remarks", Objects.toString(sent.remarks(), ""));
        fields.put("complete", sent.complete() == null ? "" : sent.complete() ? "yes" : "no");
        return Particulars.read(form, questions);
    }

    private List<UnitResult> results() {
        DecimalMark mark = mark();
        Map<String, List<Placed>> byProperty = place().stream().collect(Collectors.groupingBy(Placed::property));
        List<UnitResult> results = new ArrayList<>();
        for (Property property : work.design().properties()) {
            List<Placed> placed = byProperty.getOrDefault(property.name(), List.of());
            List<String> texts = placed.stream()
                    .map(each -> form.text(field(each.index, "value")))
                    .toList();
            List<ParsedValue> values = ReportedValues.parseAll(texts, property.unit(), mark);
            for (int i = 0; i < placed.size(); i++) {
                Placed result = placed.get(i);
                ParsedValue parsed = values.get(i);
                if (parsed.value() != null) {
                    results.add(new UnitResult(result.label, result.replicate, result.property, parsed.value()));
                } else if (parsed.problem() != null) {
                    form.reject(
                            field(result.index, "value"),
                            result.label + ", " + result.property + " (“" + texts.get(i) + "”): " + parsed.problem()
                                    + (parsed.ambiguous() ? " Set decimalMark to “point” or “comma”." : ""));
                }
            }
        }
        return results;
    }

    private List<Placed> place() {
        List<@Nullable TypedResult> results = sent.results();
        if (results == null) {
            form.reject("results", "Send the results as an array. It may be empty if they are all on record.");
            return List.of();
        }
        Map<String, List<Integer>> units = work.plan().units().stream()
                .collect(Collectors.toMap(SheetPlan.Unit::label, SheetPlan.Unit::replicates));
        Set<String> properties =
                work.design().properties().stream().map(Property::name).collect(Collectors.toSet());
        Map<List<?>, Placed> placed = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            TypedResult result = results.get(i);
            if (result == null
                    || result.label() == null
                    || result.replicate() == null
                    || result.property() == null
                    || result.value() == null) {
                form.reject("results/" + i, "Give each result a label, a replicate, a property and a value.");
                continue;
            }
            Placed place = new Placed(i, result.label(), result.replicate(), result.property());
            List<Integer> replicates = units.get(place.label);
            if (replicates == null) {
                form.reject(
                        field(i, "label"),
                        "Your laboratory has no unit “" + place.label
                                + "”. Fetch the list of units again, since one may have been replaced.");
            } else if (!replicates.contains(place.replicate)) {
                form.reject(
                        field(i, "replicate"),
                        "Unit " + place.label + " has no replicate " + place.replicate + ". Use one of " + replicates
                                + ".");
            } else if (!properties.contains(place.property)) {
                form.reject(
                        field(i, "property"),
                        "The study has no property “" + place.property + "”. Spell its name as in the list of units.");
            } else if (placed.putIfAbsent(List.of(place.label, place.replicate, place.property), place) != null) {
                form.reject(
                        "results/" + i,
                        place.label + ", " + place.property + " is there twice. Send each result once.");
            }
            fields.put(field(i, "value"), result.value());
        }
        return List.copyOf(placed.values());
    }

    private DecimalMark mark() {
        String mark = Objects.toString(sent.decimalMark(), "");
        if (!Set.of("", "point", "comma").contains(mark)) {
            form.reject("decimalMark", "Set decimalMark to “point” or “comma”, or leave it out.");
        }
        return mark.equals("point") ? DecimalMark.POINT : mark.equals("comma") ? DecimalMark.COMMA : DecimalMark.DETECT;
    }

    private static String field(int index, String name) {
        return "results/" + index + "/" + name;
    }
}
