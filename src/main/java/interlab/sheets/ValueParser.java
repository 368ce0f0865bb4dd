package interlab.sheets;

import interlab.sheets.notation.NonNumbers;
import interlab.sheets.notation.Numeral;
import interlab.sheets.notation.Units;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** Turns the text of one result into its value, or says what is wrong with it. */
record ValueParser(DecimalMark mark, DecimalEvidence evidence) {
    static final String NOT_A_NUMBER = "This is not a number."
            + " Enter one number, a limit such as <0.5, ND for not detected, or nothing if there is no result.";
    private static final String TOO_LONG = "A result may have up to " + Limits.MAX_DIGITS
            + " digits and an exponent up to " + Limits.MAX_EXPONENT + ". Round it, or correct the exponent.";

    /**
     * @param numeric whether a workbook stored it as a number, so that no decimal mark is in doubt
     * @param unitFor the unit that the result has to be in, given a familiar one that follows the number
     */
    ParsedValue parse(String text, boolean numeric, UnaryOperator<String> unitFor) {
        Numeral numeral = Numeral.of(text).orElse(null);
        if (numeral == null) {
            return word(text);
        }
        String suffix = numeral.suffix();
        if (!suffix.isEmpty()) {
            // In 4l and 1O the letter is a mistyped digit, not liters.
            boolean familiar = Units.isFamiliar(suffix) && !text.matches(".*[\\d.,][lILSsA]\\d?");
            String unit = unitFor.apply(familiar ? suffix : "");
            if (unit.isEmpty() || !Units.same(suffix, unit)) {
                return familiar ? ParsedValue.refused(otherUnit(suffix, unit)) : word(text);
            }
        }
        return numeral.bound() ? qualified(text) : number(text, numeral, numeric ? DecimalMark.POINT : mark);
    }

    static String otherUnit(String typed, String unit) {
        return unit.isEmpty()
                ? "This property has no unit, but the result is given in " + typed + ". Enter the number alone."
                : "The unit is " + typed + ", but the study uses " + unit + ". Convert the result to " + unit + ".";
    }

    private ParsedValue number(String text, Numeral numeral, DecimalMark given) {
        BigDecimal point = numeral.withPoint();
        BigDecimal comma = numeral.withComma();
        DecimalMark chosen = given;
        if (given == DecimalMark.DETECT && point != null && comma != null && numeral.isAmbiguous()) {
            chosen = evidence.settle(point, comma);
            if (chosen == DecimalMark.DETECT) {
                String readings = point.min(comma).toPlainString() + " or "
                        + point.max(comma).toPlainString();
                return new ParsedValue(
                        null,
                        "This can mean " + readings + ". Say whether the decimal mark is a point or a comma.",
                        true);
            }
        }
        BigDecimal value =
                chosen == DecimalMark.COMMA || (chosen == DecimalMark.DETECT && point == null) ? comma : point;
        if (value == null) {
            String name = chosen == DecimalMark.COMMA ? "comma" : "point";
            return ParsedValue.refused("The decimal mark was given as a " + name
                    + ", and this number has the other. Write every number with a decimal " + name + ".");
        }
        if (!isWithinLimits(value)) {
            return ParsedValue.refused(TOO_LONG);
        }
        return new ParsedValue(new ReportedValue(text, value), null, false);
    }

    static boolean isWithinLimits(BigDecimal value) {
        long exponent = (long) value.precision() - value.scale() - 1;
        return value.precision() <= Limits.MAX_DIGITS && Math.abs(exponent) <= Limits.MAX_EXPONENT;
    }

    private static ParsedValue word(String text) {
        if (NonNumbers.isMissing(text)) {
            return ParsedValue.MISSING;
        }
        return NonNumbers.isQualified(text) ? qualified(text) : ParsedValue.refused(diagnosis(text));
    }

    private static ParsedValue qualified(String text) {
        return new ParsedValue(new ReportedValue(text, null), null, false);
    }

    private static String diagnosis(String text) {
        if (text.length() > Numeral.MAX_LENGTH || text.matches("[-+\\d.,]+[eE][-+]?\\d{10,}")) {
            return TOO_LONG;
        } else if (NonNumbers.isError(text)) {
            return "A formula gives an error here. Correct the formula, or type the result as a number.";
        } else if (text.startsWith("=")) {
            return "This formula has no stored value."
                    + " Type the result as a number, or open the workbook in your spreadsheet program and save it again.";
        } else if (NonNumbers.isDate(text)) {
            return "This is a date or time: the spreadsheet may have turned the result into one."
                    + " Format the cell as a number and type the result again.";
        } else if (text.matches("(?=.*\\d)(?=.*[Oo])[-+<>\\d.,Oo ]+( .*)?")) {
            return "This number has the letter O in it. Type the digit 0 instead.";
        }
        return NOT_A_NUMBER;
    }
}
