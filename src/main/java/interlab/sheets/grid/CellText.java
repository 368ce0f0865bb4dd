package interlab.sheets.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What a person typed into a cell, recovered from what the file stores. */
record CellText(String text, boolean numeric) {
    /** A spreadsheet keeps 15 digits of what is typed; any further ones are binary noise. */
    private static final MathContext TYPED = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");
    private static final Pattern TIDY = Pattern.compile("-?\\d++(?:\\.\\d++(?<!0))?");
    private static final double LAST_DAY = 2_958_465;

    /** The only things that a display format changes about a number's meaning. */
    enum Format {
        PLAIN,
        PERCENT,
        DATE;

        static Format of(int id, @Nullable String custom) {
            String code = custom == null ? BuiltinFormats.getBuiltinFormat(id) : custom;
            boolean eastAsianDate = custom == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
            if (code == null || code.length() > 255) {
                return eastAsianDate ? DATE : PLAIN;
            }
            String symbols = LITERALS.matcher(code).replaceAll("");
            if (eastAsianDate || DateUtil.isADateFormat(id, code) || DateUtil.isADateFormat(id, symbols)) {
                return DATE;
            }
            return symbols.contains("%") ? PERCENT : PLAIN;
        }
    }

    static CellText of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return new CellText(text.substring(from, to), false);
    }

    /** Most numbers in an XLSX file are stored just as they were typed, which saves converting them and back. */
    static CellText of(String stored, Format format, boolean from1904) {
        return format == Format.PLAIN
                        && stored.length() <= TYPED.getPrecision()
                        && TIDY.matcher(stored).matches()
                ? new CellText(stored, true)
                : of(Double.parseDouble(stored), format, from1904);
    }

    static CellText of(double value, Format format, boolean from1904) {
        if (!Double.isFinite(value)) {
            return of("#NUM!");
        }
        if (format == Format.DATE) {
            return of(date(value, from1904));
        }
        if (format == Format.PLAIN && value == (int) value) {
            return new CellText(Integer.toString((int) value), true);
        }
        boolean percent = format == Format.PERCENT;
        BigDecimal typed = BigDecimal.valueOf(value)
                .round(TYPED)
                .scaleByPowerOfTen(percent ? 2 : 0)
                .stripTrailingZeros();
        String digits = Math.abs(typed.scale()) > 20 ? typed.toString() : typed.toPlainString();
        return new CellText(percent ? digits + "%" : digits, true);
    }

    private static String date(double serial, boolean from1904) {
        if (serial < 0 || serial > LAST_DAY) {
            return "########";
        }
        LocalDateTime time = DateUtil.getLocalDateTime(serial, from1904, true);
        if (time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate().toString();
        }
        return serial < 1 ? time.toLocalTime().toString() : time.toLocalDate() + " " + time.toLocalTime();
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
