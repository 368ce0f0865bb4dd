package interlab.analysis;

import interlab.design.Design;
import interlab.design.Material;
import interlab.design.Property;
import interlab.practices.Datum;
import interlab.results.AcceptedResult;
import interlab.sheets.ReportedValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A study's accepted results before any decision, by property. It never changes, and requests share it. */
public final class Dataset {
    /** One version of a result. */
    public record Version(Datum datum, String typed, int submission, boolean current) {}

    private final Map<Integer, List<Version>> byProperty = new HashMap<>();

    /** Takes the history in the order of {@link AcceptedResults#history}. */
    public Dataset(Design design, List<AcceptedResult> history) {
        Map<Integer, String> letters =
                design.materials().stream().collect(Collectors.toMap(Material::id, Material::letter));
        Map<Integer, Integer> asked =
                design.properties().stream().collect(Collectors.toMap(Property::id, Property::decimals));
        Map<Integer, String> codes = new HashMap<>();
        history.stream()
                .collect(Collectors.groupingBy(AcceptedResult::propertyId))
                .forEach((property, results) -> {
                    Map<Integer, Integer> given = new HashMap<>();
                    results.forEach(result -> given.merge(
                            result.code(),
                            result.value() == null ? 0 : result.value().scale(),
                            Math::max));
                    List<Version> versions = new ArrayList<>(results.size());
                    for (int i = 0; i < results.size(); i++) {
                        AcceptedResult result = results.get(i);
                        int places = Math.min(asked.getOrDefault(property, 0), given.getOrDefault(result.code(), 0));
                        Datum datum = datum(
                                result,
                                codes.computeIfAbsent(result.code(), String::valueOf),
                                Objects.requireNonNull(letters.get(result.materialId())),
                                places);
                        boolean current =
                                i + 1 == results.size() || !results.get(i + 1).sameSlot(result);
                        versions.add(new Version(datum, result.text(), result.submission(), current));
                    }
                    byProperty.put(property, Collections.unmodifiableList(versions));
                });
    }

    /** A workbook drops trailing zeros. They come back as far as the laboratory's other results have places. */
    private static Datum datum(AcceptedResult result, String laboratory, String material, int places) {
        BigDecimal value = result.value();
        // One spelling for all, as a decimal comma could tell which country a code is from.
        String text = new ReportedValue(
                        result.text(),
                        value == null
                                ? null
                                : value.setScale(Math.max(places, value.scale()), RoundingMode.UNNECESSARY))
                .understood();
        return new Datum(
                laboratory,
                material,
                result.replicate(),
                text.equals(result.text()) ? result.text() : text,
                value,
                false,
                null);
    }

    /** Replaced results too. */
    public List<Version> versions(Property property) {
        return byProperty.getOrDefault(property.id(), List.of());
    }

    public List<Datum> results(Property property) {
        return versions(property).stream()
                .filter(Version::current)
                .map(Version::datum)
                .toList();
    }

    boolean sameAs(Dataset other) {
        return byProperty.equals(other.byProperty);
    }

    public boolean empty() {
        return byProperty.isEmpty();
    }

    /** Whether one of these results that was there at that submission has a newer version. */
    boolean replacedSince(Target target, Property property, int submission) {
        List<Version> versions = versions(property);
        return IntStream.range(0, versions.size())
                .anyMatch(i -> !versions.get(i).current
                        && target.covers(versions.get(i).datum)
                        && versions.get(i).submission <= submission
                        && versions.get(i + 1).submission > submission);
    }

    /** The latest submission that brought any of these results; 0 when there are none. */
    int lastSubmission(Target target, List<Property> properties) {
        return properties.stream()
                .filter(target::concerns)
                .flatMap(property -> versions(property).stream())
                .filter(version -> target.covers(version.datum))
                .mapToInt(Version::submission)
                .max()
                .orElse(0);
    }
}
