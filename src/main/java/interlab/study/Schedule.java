package interlab.study;

import interlab.forms.Form;
import interlab.platform.Digests;
import interlab.web.Option;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's title and deadlines, none of which an approval covers. A deadline is the end of a day in the zone. */
public record Schedule(
        String title,
        String timeZone,
        @Nullable LocalDate answersDue,
        @Nullable LocalDate resultsDue) {
    private static final List<Option> ZONES = Stream.concat(
                    Stream.of("UTC"),
                    ZoneId.getAvailableZoneIds().stream()
                            .filter(id ->
                                    id.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                            .sorted())
            .map(id -> new Option(id, id.replace('_', ' ')))
            .toList();

    public static Schedule read(Form form) {
        Schedule schedule = new Schedule(
                form.line("title", "Enter a title for the study."),
                form.text("timeZone"),
                form.optionalDate("answersDue", "the day that answers are due").orElse(null),
                form.optionalDate("resultsDue", "the day that results are due").orElse(null));
        if (ZONES.stream().noneMatch(zone -> zone.value().equals(schedule.timeZone))) {
            form.reject("timeZone", "Choose a time zone from the list.");
        }
        if (schedule.answersDue != null
                && schedule.resultsDue != null
                && schedule.resultsDue.isBefore(schedule.answersDue)) {
            form.reject("resultsDue", "Choose a day for the results that is not before the day for the answers.");
        }
        return schedule;
    }

    public static List<Option> zones() {
        return ZONES;
    }

    @Nullable
    Instant endOf(@Nullable LocalDate day) {
        return day == null
                ? null
                : day.plusDays(1).atStartOfDay(ZoneId.of(timeZone)).toInstant().minus(1, ChronoUnit.SECONDS);
    }

    public String stamp() {
        return Digests.ofJson(this);
    }
}
