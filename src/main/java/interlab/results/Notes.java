package interlab.results;

import interlab.documents.Facts;
import interlab.forms.Form;
import interlab.practices.NaturalOrder;
import interlab.study.Study;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A laboratory's own words: what it sends, or what the coordinator releases of that to the team. */
public record Notes(String remarks, String eventLog, List<Answer> answers) {
    static final Notes NONE = new Notes("", "", List.of());

    public record Answer(String question, String text) {}

    static Notes read(Form form, List<String> questions) {
        return new Notes(
                form.text("remarks"),
                form.text("eventLog"),
                IntStream.range(0, questions.size())
                        .mapToObj(i -> new Answer(questions.get(i), form.text("answer" + i)))
                        .toList());
    }

    /** Each laboratory's released notes, by code in rising order. */
    public static Map<String, Notes> released(Study study) {
        Map<String, Notes> byCode = new TreeMap<>(NaturalOrder.INSTANCE);
        for (Progress progress : Progress.of(study)) {
            progress.submissions().stream()
                    .flatMap(submission -> submission.released().stream())
                    .reduce((earlier, later) -> later)
                    .ifPresent(notes -> byCode.put(progress.laboratory().code(), notes));
        }
        return byCode;
    }

    Notes map(UnaryOperator<String> change) {
        return new Notes(
                change.apply(remarks),
                change.apply(eventLog),
                answers.stream()
                        .map(answer -> new Answer(answer.question, change.apply(answer.text)))
                        .toList());
    }

    List<String> questions() {
        return answers.stream().map(Answer::question).toList();
    }

    public String answerTo(String question) {
        return answers.stream()
                .filter(answer -> answer.question.equals(question))
                .map(Answer::text)
                .findFirst()
                .orElse("");
    }

    public Facts facts() {
        return Facts.of(Stream.concat(
                        Stream.of("Remarks", remarks, "Event log", eventLog),
                        answers.stream().flatMap(answer -> Stream.of(answer.question, answer.text)))
                .toArray(String[]::new));
    }
}
