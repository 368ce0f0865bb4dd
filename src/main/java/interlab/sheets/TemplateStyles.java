package interlab.sheets;

import java.util.HexFormat;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The look of the data sheet: what is given is gray, and what is to be filled in is white. */
final class TemplateStyles {
    private static final String ACCENT = "1F4E79";
    private static final String INK = "1F2933";
    private static final String MUTED = "52606D";
    private static final String RULE = "C5CDD6";
    private static final String GIVEN = "F0F3F6";
    private static final String WHITE = "FFFFFF";

    final XSSFCellStyle title;
    final XSSFCellStyle reference;
    final XSSFCellStyle instruction;
    final XSSFCellStyle heading;
    final XSSFCellStyle resultHeading;
    final XSSFCellStyle given;
    final XSSFCellStyle label;
    final XSSFCellStyle result;

    private final XSSFWorkbook workbook;

    TemplateStyles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        title = text(15, true, ACCENT);
        reference = text(10, false, MUTED);
        instruction = text(11, false, INK);
        heading = boxed(text(11, true, WHITE), ACCENT, HorizontalAlignment.LEFT);
        resultHeading = boxed(text(11, true, WHITE), ACCENT, HorizontalAlignment.RIGHT);
        given = boxed(text(11, false, INK), GIVEN, HorizontalAlignment.LEFT);
        label = boxed(text(11, true, INK), GIVEN, HorizontalAlignment.LEFT);
        label.setDataFormat(workbook.createDataFormat().getFormat("@"));
        result = boxed(text(11, false, INK), WHITE, HorizontalAlignment.RIGHT);
        result.setLocked(false);
    }

    private XSSFCellStyle text(int points, boolean bold, String color) {
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) points);
        font.setBold(bold);
        font.setColor(color(color));
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        return style;
    }

    private static XSSFCellStyle boxed(XSSFCellStyle style, String fill, HorizontalAlignment alignment) {
        style.setFillForegroundColor(color(fill));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setAlignment(alignment);
        style.setIndention((short) 1);
        style.setWrapText(false);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBottomBorderColor(color(RULE));
        style.setLeftBorderColor(color(RULE));
        style.setRightBorderColor(color(RULE));
        return style;
    }

    private static XSSFColor color(String hex) {
        return new XSSFColor(HexFormat.of().parseHex(hex));
    }
}
