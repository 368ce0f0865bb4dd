package interlab.report;

import interlab.analysis.StudyAnalysis;
import interlab.approval.Review;
import interlab.approval.Substance;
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
import java.util.function.Supplier;

@ApplicationScoped
public class Filing {
    private final Journal journal;

    Filing(Journal journal) {
        this.journal = journal;
    }

    /** Freezes the PDF, provided that it still says what was approved. */
    public void file(Actor actor, String number, LocalDate date) {
        Study study = actor.require(Action.FILE_REPORT);
        Statement statement = Statement.of(new StudyAnalysis(study));
        List<String> changed = changedSinceApproval(statement);
        if (!changed.isEmpty()) {
            throw new Refusal("The approval no longer covers the " + Wording.series(changed)
                    + ". Go back to Analysis and ask for a new final review.");
        }
        Review approval = Review.standing(study, Review.Subject.STATEMENT).orElseThrow();
        freeze(actor, approval, number, date, () -> new ResearchReport(statement, Edition.filed(number, date)).pdf());
    }

    /** Stores a report that the approval covers, and closes the study. */
    public void freeze(Actor actor, Review approval, String number, LocalDate date, Supplier<byte[]> report) {
        Study study = actor.require(Action.FILE_REPORT);
        LocalDate approved = study.day(approval.at());
        if (date.isBefore(approved) || study.stillToCome(date, journal.now())) {
            throw new Refusal("filedOn", "Enter a day from the approval, " + Words.date(approved) + ", up to today.");
        }
        if (FiledReport.count("lower(number) = lower(?1) and studyId != ?2", number, study.id()) > 0) {
            throw new Refusal("number", "Another study is filed as " + number + ". Check the number.");
        }
        byte[] pdf = report.get();
        FileReference file =
                FileReference.store(new Upload("Research report " + number.replaceAll("[/\\\\:]", "-") + ".pdf", pdf));
        new FiledReport(actor, number, date, file).persist();
        study.file(number);
        journal.record(actor, "Filed the report as " + number, "SHA-256 " + file.sha256());
        journal.tell(
                actor,
                EnumSet.allOf(Role.class),
                "The report is filed",
                "The study is complete, and its research report is filed as " + number + ". Thank you for taking part.",
                "");
    }

    static List<String> changedSinceApproval(Statement statement) {
        Review approval = Review.standing(statement.analysis().study(), Review.Subject.STATEMENT)
                .orElseThrow();
        return Substance.of(statement).changedSince(approval.record(Substance.class));
    }
}
