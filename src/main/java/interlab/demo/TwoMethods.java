package interlab.demo;

import interlab.comparison.Comparison;
import interlab.comparison.ComparisonReviews;
import interlab.comparison.Comparisons;
import interlab.comparison.Plan;
import interlab.comparison.SetupVersion;
import interlab.comparison.StatedPrecision;
import interlab.comparison.UploadedTable;
import interlab.forms.Upload;
import interlab.sheets.DecimalMark;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Role;
import interlab.study.Schedule;
import interlab.study.Study;
import interlab.team.Teams;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.Objects;

/** Takes a comparison of synthetic means to its filed report. */
@Singleton
record TwoMethods(Comparisons comparisons, ComparisonReviews reviews, Teams teams, Clock clock) {
    void compare(Cast cast) {
        Actor coordinator = comparisons.create(
                cast.coordinator(),
                new Schedule("Aromatics by two methods (synthetic)", "America/New_York", null, null),
                new Plan(
                        "EX 701, Aromatics by Gas Chromatography",
                        "EX 702, Aromatics by Infrared Spectroscopy",
                        "Total aromatics",
                        "% by volume",
                        "Synthetic gasolines",
                        "Example Committee on Fuels",
                        0.5,
                        true));
        Study study = coordinator.study();
        teams.appointAdvisor(coordinator, cast.advisor());
        teams.add(coordinator, Role.STATISTICIAN, Cast.person(cast.statistician()));
        teams.add(coordinator, Role.TASK_GROUP, Cast.person(cast.taskGroup()));
        Actor statistician = Access.as(study.id(), cast.statistician());
        comparisons.take(statistician, UploadedTable.store(table(), DecimalMark.POINT), edit(study));
        comparisons.state(
                statistician,
                new StatedPrecision(
                        new StatedPrecision.Terms("0.2772", "0.5", "40"),
                        new StatedPrecision.Terms("0.11088", "1", "35"),
                        "Synthetic figures. No laboratory measured them."),
                edit(study));
        String digest = Comparison.seenBy(statistician).digest();
        reviews.request(statistician, digest, "");
        reviews.approve(Access.as(study.id(), cast.advisor()), digest, "");
        reviews.file(coordinator, "RR:EX-1701", study.day(clock.instant()));
    }

    private static Comparisons.Edit edit(Study study) {
        return new Comparisons.Edit(SetupVersion.latest(study).stamp(), "");
    }

    private static Upload table() {
        try (InputStream in =
                Objects.requireNonNull(TwoMethods.class.getResourceAsStream("/examples/two-methods.csv"))) {
            return new Upload("two-methods.csv", in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
