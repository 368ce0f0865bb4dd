package interlab.demo;

import interlab.forms.Upload;
import interlab.recruiting.Laboratory;
import interlab.results.Check;
import interlab.results.Inspections;
import interlab.results.Notes;
import interlab.results.Particulars;
import interlab.results.Progress;
import interlab.results.Submission;
import interlab.results.Submissions;
import interlab.results.Worklist;
import interlab.samples.Shipments;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Study;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays a laboratory's supervisor, and the coordinator who inspects what they send. */
@Singleton
record Benchwork(Shipments shipments, Submissions submissions, Inspections inspections, Clock clock) {

    Actor receive(Cast cast, Study study, Laboratory laboratory) {
        Actor supervisor = Access.as(study.id(), cast.supervisorOf(laboratory));
        shipments.receive(supervisor, laboratory, study.day(clock.instant()), "");
        return supervisor;
    }

    Submission report(Cast cast, Study study, Laboratory laboratory, Figures figures) {
        Actor supervisor = receive(cast, study, laboratory);
        Worklist work = Worklist.of(supervisor, laboratory.id());
        String sheet = work.tests().stream()
                .map(test -> test.label() + ","
                        + figures.of(
                                laboratory.code(),
                                work.design().material(test.materialId()).letter(),
                                test.replicate()))
                .collect(Collectors.joining("\n", "Label,Result\n", "\n"));
        Check check = Check.of(
                work,
                submissions.upload(
                        supervisor, work, new Upload("results.csv", sheet.getBytes(StandardCharsets.UTF_8))));
        List<String> answers = List.of(
                "Example Instruments, model " + (100 + 50 * (Integer.parseInt(laboratory.code()) % 3)),
                "On the day of testing, as the method directs.",
                "No.",
                "All were within their limits.");
        List<String> questions = work.design().protocol().questions();
        Notes notes = new Notes(
                "",
                "",
                IntStream.range(0, questions.size())
                        .mapToObj(i -> new Notes.Answer(questions.get(i), answers.get(i)))
                        .toList());
        return submissions.submit(
                supervisor,
                check,
                new Particulars(study.day(clock.instant()), supervisor.name(), notes, true),
                check.changes().stamp());
    }

    void reportAndAccept(Cast cast, Actor coordinator, Laboratory laboratory, Figures figures) {
        Submission submission = report(cast, coordinator.study(), laboratory, figures);
        inspections.accept(
                coordinator,
                laboratory,
                Inspections.proposedRelease(coordinator.study(), Progress.of(coordinator.study(), laboratory)),
                submission.stamp());
    }

    void finish(Cast cast, Actor coordinator, Figures figures) {
        Laboratory.of(coordinator.study())
                .forEach(laboratory -> reportAndAccept(cast, coordinator, laboratory, figures));
        inspections.closeTesting(coordinator);
    }
}
