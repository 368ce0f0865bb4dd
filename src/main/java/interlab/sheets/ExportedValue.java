package interlab.sheets;

import interlab.sheets.notation.Numeral;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a result back together from the two columns that {@link ExportTable#ofResults} gives it. */
final class ExportedValue {
    private ExportedValue() {}

    /** Empty unless the original text still means what stands in the result column, which may have been edited. */
    static Optional<ReportedValue> restore(String result, String asTyped) {
        if (asTyped.isEmpty()) {
            return Optional.empty();
        }
        Numeral typed = Numeral.of(asTyped).orElse(null);
        if (typed == null || typed.bound()) {
            return typed != null && result.equals(asTyped)
                    ? Optional.of(new ReportedValue(asTyped, null))
                    : Optional.empty();
        }
        return Numeral.of(result)
                .filter(exported -> !exported.bound() && exported.suffix().isEmpty())
                .flatMap(exported -> readings(typed)
                        .filter(reading -> readings(exported).anyMatch(number -> number.compareTo(reading) == 0))
                        .filter(reading -> !exported.isAmbiguous() || isSmaller(reading, exported))
                        .findFirst())
                .map(number -> new ReportedValue(asTyped, number));
    }

    /** An export never groups thousands, whichever decimal mark a spreadsheet has since given it. */
    private static boolean isSmaller(BigDecimal reading, Numeral exported) {
        return readings(exported).allMatch(other -> reading.abs().compareTo(other.abs()) <= 0);
    }

    private static Stream<BigDecimal> readings(Numeral numeral) {
        return Stream.concat(Stream.ofNullable(numeral.withPoint()), Stream.ofNullable(numeral.withComma()))
                .filter(ValueParser::isWithinLimits);
    }
}
