package interlab.study;

import interlab.forms.Refusal;
import interlab.platform.Json;
import interlab.platform.Words;
import interlab.practices.Practice;
import interlab.practices.Practices;
import interlab.practices.Traits;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
public class Study extends PanacheEntityBase {
    private static final String COMPARISON = "d6708";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String practiceId;
    private String title;

    @Enumerated(EnumType.STRING)
    private Phase phase = Phase.PLANNING;

    private String timeZone;
    private @Nullable Instant answersDue;
    private @Nullable Instant resultsDue;
    private boolean dataClosed;
    private String canceledBecause = "";
    private @Nullable String reportNumber;
    private @Nullable String provenance;
    private @Nullable Long pilotOf;
    private String conclusion = "";
    private String revisionReason = "";

    protected Study() {}

    Study(Practice practice, Schedule schedule) {
        this.practiceId = practice.id();
        reschedule(schedule);
    }

    /** A comparison of two methods, which has no design or testing of its own. */
    Study(Schedule schedule) {
        this.practiceId = COMPARISON;
        this.phase = Phase.ANALYSIS;
        reschedule(schedule);
    }

    /** A pilot of another study, which needs no planning or review of its own. */
    Study(Study main, Schedule schedule) {
        this(main.practice(), schedule);
        this.pilotOf = main.id;
        this.phase = Phase.TESTING;
    }

    final void reschedule(Schedule schedule) {
        title = schedule.title();
        timeZone = schedule.timeZone();
        answersDue = schedule.endOf(schedule.answersDue());
        resultsDue = schedule.endOf(schedule.resultsDue());
    }

    public void moveTo(Phase next) {
        if (!phase.leadsTo(next)) {
            throw new Refusal("A study cannot go from " + phase.label() + " to " + next.label() + ".");
        }
        phase = next;
    }

    /** The one way past the design review and testing, and the report says that it was taken. */
    public void startAtAnalysis(Provenance origin) {
        provenance = Json.write(origin);
        phase = Phase.ANALYSIS;
    }

    public Optional<Provenance> provenance() {
        return Optional.ofNullable(provenance).map(json -> Json.read(json, Provenance.class));
    }

    public boolean imported() {
        return provenance != null;
    }

    public void file(String number) {
        moveTo(Phase.FILED);
        closeData();
        reportNumber = number;
        revisionReason = "";
    }

    /** The one way out of Filed. The data stay closed. */
    public void revise(String reason) {
        revisionReason = reason;
        phase = Phase.ANALYSIS;
    }

    public void dropRevision() {
        revisionReason = "";
        phase = Phase.FILED;
    }

    public boolean revising() {
        return !revisionReason.isEmpty();
    }

    public String revisionReason() {
        return revisionReason;
    }

    public boolean pilot() {
        return pilotOf != null;
    }

    /** The study that this is a pilot of, or else itself. */
    public Study main() {
        return pilotOf == null ? this : findById(pilotOf);
    }

    /** Oldest first. */
    public List<Study> pilots() {
        return list("pilotOf = ?1 order by id", id);
    }

    /** From then on, whoever is on the team may have seen results. */
    public boolean testingBegun() {
        return phase.reached(Phase.TESTING) || !pilots().isEmpty();
    }

    public void conclude(String whatItShowed) {
        conclusion = whatItShowed;
        phase = Phase.CONCLUDED;
    }

    /** What a pilot showed; empty until it has ended. */
    public String conclusion() {
        return conclusion;
    }

    /** A pilot's people are those of its study. */
    void requireOwnTeam() {
        if (pilot()) {
            throw new Refusal("A pilot has the people of its study. Make this change there.");
        }
    }

    public Optional<String> reportNumber() {
        return Optional.ofNullable(reportNumber);
    }

    void cancel(String reason) {
        if (revising()) {
            throw new Refusal(
                    "This study has a filed report, so it cannot be canceled. You can drop the revision on the Report page.");
        }
        moveTo(Phase.CANCELED);
        canceledBecause = reason;
    }

    /** For good: from now on laboratories may learn of other results, so none can be added or corrected. */
    public void closeData() {
        dataClosed = true;
    }

    public void requireOpenData() {
        if (dataClosed) {
            throw new Refusal("The data are closed for good, so no result can be added, corrected or retested.");
        }
    }

    public Schedule schedule() {
        return new Schedule(
                title,
                timeZone,
                answersDue == null ? null : day(answersDue),
                resultsDue == null ? null : day(resultsDue));
    }

    /** Late is a mark, not an exclusion. */
    public boolean late(Instant instant) {
        return resultsDue != null && instant.isAfter(resultsDue);
    }

    /** With a day's grace, since the person may be east of the study's time zone. */
    public boolean stillToCome(LocalDate date, Instant now) {
        return date.isAfter(day(now).plusDays(1));
    }

    public String time(Instant instant) {
        return Words.time(instant, ZoneId.of(timeZone));
    }

    public LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneId.of(timeZone));
    }

    public String answersDue() {
        return answersDue == null ? "" : time(answersDue);
    }

    public String resultsDue() {
        return resultsDue == null ? "" : time(resultsDue);
    }

    public long id() {
        return id;
    }

    public String url() {
        return "/studies/" + id;
    }

    public boolean comparison() {
        return practiceId.equals(COMPARISON);
    }

    public String kind() {
        return comparison() ? "comparison of two methods" : "interlaboratory study";
    }

    /** Of the practice that it follows. */
    public String designation() {
        return comparison() ? "ASTM D6708-16" : practice().designation();
    }

    /** What its tracker shows. */
    public List<Phase> steps() {
        if (pilot() && phase != Phase.CANCELED) {
            return List.of(Phase.TESTING, Phase.ANALYSIS, Phase.CONCLUDED);
        }
        return phase.steps().stream()
                .filter(step -> !comparison() || step.reached(Phase.ANALYSIS))
                .toList();
    }

    /** A comparison has none. */
    public Practice practice() {
        return Practices.byId(practiceId);
    }

    public Traits traits() {
        return practice().traits();
    }

    public String title() {
        return title;
    }

    public Phase phase() {
        return phase;
    }

    public boolean dataClosed() {
        return dataClosed;
    }

    public String canceledBecause() {
        return canceledBecause;
    }
}
