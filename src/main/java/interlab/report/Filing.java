package interlab.report;

import interlab.analysis.StudyAnalysis;
import interlab.approval.Review;
import interlab.approval.Substance;
import interlab.archive.Contents;
import interlab.archive.StudyFiles;
import interlab.documents.Block;
import interlab.files.FileReference;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.platform.Words;
import interlab.practices.Wording;
import interlab.statement.Statement;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

@ApplicationScoped
public class Filing {
    private final Journal journal;

    Filing(Journal journal) {
        this.journal = journal;
    }

    /** Freezes the PDF, provided that it still says what was approved. */
    public void file(Actor actor, String number, LocalDate date) {
        Study study = actor.require(Action.FILE_REPORT);
        ReportProgress progress = new ReportProgress(actor);
        progress.accept(0);
        Statement statement = Statement.of(StudyAnalysis.reread(study));
        List<String> changed = changedSinceApproval(statement);
        if (!changed.isEmpty()) {
            throw new Refusal("The approval no longer covers the " + Wording.series(changed)
                    + ". Go back to Analysis and ask for a new final review.");
        }
        Review approval = Review.standing(study, Review.Subject.STATEMENT).orElseThrow();
        Edition edition = Edition.filed(study, number, date);
        freeze(
                actor,
                approval,
                edition,
                StudyFiles.of(statement, number),
                digests -> new ResearchReport(statement, edition).pdf(digests, progress));
        journal.tell(
                actor,
                Set.of(Role.SUPERVISOR),
                edition.revision() == 0 ? "The report is filed" : "The report is revised",
                (edition.revision() == 0
                                ? "The study is complete, and its research report is filed as " + number
                                        + ". Thank you for taking part."
                                : "A revision of research report " + number
                                        + " is filed, so your feedback may have changed.")
                        + " If your laboratory’s results are in it, its confidential feedback and its certificate are here:",
                "");
    }

    /** Stores a report that the approval covers, with its archive, and closes the study. The report ends with the blocks that it is given. */
    public void freeze(
            Actor actor, Review approval, Edition edition, Contents contents, Function<List<Block>, byte[]> report) {
        String number = edition.number().orElseThrow();
        LocalDate date = edition.date();
        Study study = actor.require(Action.FILE_REPORT);
        LocalDate approved = study.day(approval.at());
        if (date.isBefore(approved) || study.stillToCome(date, journal.now())) {
            throw new Refusal("filedOn", "Enter a day from the approval, " + Words.date(approved) + ", up to today.");
        }
        if (FiledReport.count("lower(number) = lower(?1) and studyId != ?2", number, study.id()) > 0) {
            throw new Refusal("number", "Another study is filed as " + number + ". Check the number.");
        }
        byte[] pdf = report.apply(contents.digests());
        String name = edition.reference().replaceAll("[/\\\\:]", "-");
        FileReference file = FileReference.store(new Upload(name + ".pdf", pdf));
        FileReference archive = FileReference.store(new Upload(name + ", archive.zip", contents.pack(pdf)));
        new FiledReport(actor, edition, approval, file, archive, journal.now()).persist();
        study.file(number);
        journal.record(
                actor,
                "Filed the report as " + number + (edition.revision() == 0 ? "" : ", revision " + edition.revision()),
                "SHA-256 " + file.sha256());
        journal.tell(
                actor,
                EnumSet.complementOf(EnumSet.of(Role.SUPERVISOR)),
                "The report is filed",
                edition.reference() + " is filed. Thank you for your work.",
                "");
    }

    static List<String> changedSinceApproval(Statement statement) {
        Review approval = Review.standing(statement.analysis().study(), Review.Subject.STATEMENT)
                .orElseThrow();
        return Substance.of(statement).changedSince(approval.record(Substance.class));
    }
}
