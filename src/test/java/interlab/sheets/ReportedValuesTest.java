package interlab.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            41.30            | 41.30
            41,30            | 41.30
            1.234            | 1.234
            0,123            | 0.123
            1234,567         | 1234.567
            .5               | 0.5
            +7               | 7
            −0,5             | -0.5
            – 2              | -2
            1,234.5          | 1234.5
            1.234,5          | 1234.5
            1,234,567        | 1234567
            1.234.567        | 1234567
            12,34,567.8      | 1234567.8
            1 234,5          | 1234.5
            1\u00a0234,5     | 1234.5
            1\u202f234       | 1234
            1'234.5          | 1234.5
            \u00a041.3\u00a0 | 41.3
            '41.3            | 41.3
            ４１．３         | 41.3
            1.5e-3           | 0.0015
            1,234E+02        | 123.4
            1.5 × 10^3       | 1.5E3
            1.5×10⁻³         | 0.0015
            41.3 mg/dL       | 41.3
            41,3mg/dl        | 41.3
            1000000000000.4  | 1000000000000.4
            """)
    void aNumberKeepsItsDigits(String text, BigDecimal expected) {
        assertThat(parse(text)).isEqualTo(new ParsedValue(new ReportedValue(text, expected), null, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\u00a0", "n/a", "N/A", "NA", "n.a.", "-", "—", "_____"})
    void aResultMayBeMissing(String text) {
        assertThat(parse(text)).isEqualTo(new ParsedValue(null, null, false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<0.5", "< 0,5", ">100", "≤2", ">=1,234", "<0.5 mg/dL", "ND", "n.d.", "<LOQ", "not detected"})
    void aQualifiedResultNeverBecomesANumber(String text) {
        assertThat(parse(text)).isEqualTo(new ParsedValue(new ReportedValue(text, null), null, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4O.3            | letter O
            41.O            | letter O
            O.5             | letter O
            4l              | not a number
            41.3 41.5       | not a number
            41 3            | not a number
            41.3 ± 0.2      | not a number
            41-43           | not a number
            1,23,4          | not a number
            (41.3)          | not a number
            2³              | not a number
            NaN             | not a number
            Infinity        | not a number
            0x1F            | not a number
            '#DIV/0!'       | formula gives an error
            '#N/A'          | formula gives an error
            =B2*2           | no stored value
            03-Jan          | date
            Jan-41          | date
            01. Mrz         | date
            1/3/2024        | date
            01.03.2024      | date
            41.3 mmol/L     | The unit is mmol/L, but the study uses mg/dL
            <2 g/L          | The unit is g/L
            41%             | The unit is %
            1e100           | exponent up to 99
            1e-999999999    | exponent up to 99
            1e99999999999   | exponent up to 99
            0.1234567890123456789012345678901 | up to 30 digits
            """)
    void anythingElseSaysWhatIsWrong(String text, String cause) {
        ParsedValue parsed = parse(text);

        assertThat(parsed.value()).isNull();
        assertThat(parsed.problem()).contains(cause);
        assertThat(parsed.ambiguous()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "5 ug/l, µg/L, true",
        "5 μg/L, µg/L, true",
        "5 kg/m3, kg/m³, true",
        "5 mpa, MPa, true",
        "5 mPa, MPa, false",
        "5%, % (m/m), true",
        "5 blows, blows, true",
        "5 mg/L, '', false"
    })
    void onlyThePropertysOwnUnitMayFollow(String text, String unit, boolean accepted) {
        assertThat(ReportedValues.parse(text, unit, DecimalMark.DETECT).value())
                .isEqualTo(accepted ? new ReportedValue(text, new BigDecimal("5")) : null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234  | 0,98    | DETECT | 1.234
            1,234  | 980.5   | DETECT | 1234
            1.234  | 980,5   | DETECT | 1234
            1,234  | 7       | POINT  | 1234
            1,234  | 7       | COMMA  | 1.234
            1,234  | 7       | DETECT |
            1,234  | <0.5    | DETECT |
            41,370 | 41.03   | DETECT |
            """)
    void theOtherResultsOrThePersonSettleAComma(String text, String other, DecimalMark mark, BigDecimal expected) {
        ParsedValue parsed =
                ReportedValues.parseAll(List.of(text, other), "", mark).get(0);

        assertThat(parsed.value()).isEqualTo(expected == null ? null : new ReportedValue(text, expected));
        assertThat(parsed.ambiguous()).isEqualTo(expected == null);
    }

    @Test
    void resultsWithBothMarksSettleNothing() {
        List<ParsedValue> parsed = ReportedValues.parseAll(List.of("1.5", "2,5", "1.234"), "", DecimalMark.DETECT);

        assertThat(parsed).map(ParsedValue::ambiguous).containsExactly(false, false, true);
        assertThat(parsed.get(2).problem()).contains("1.234 or 1234");
    }

    @Test
    void aNumberThatContradictsTheGivenMarkIsRefused() {
        assertThat(ReportedValues.parse("41,3", "", DecimalMark.POINT).problem())
                .contains("decimal point");
    }

    private static ParsedValue parse(String text) {
        return ReportedValues.parse(text, "mg/dL", DecimalMark.DETECT);
    }
}
