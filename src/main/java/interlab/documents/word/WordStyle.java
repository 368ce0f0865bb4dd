package interlab.documents.word;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPrGeneral;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

/** Under Word's own names where it has them. Sizes and spaces are in points. */
enum WordStyle {
    BODY("Normal", 11, false, 0, 8),
    TITLE("Title", 16, true, 0, 12),
    HEADING("heading 1", 13, true, 14, 6),
    SUBHEADING("heading 2", 11, true, 10, 3),
    CAPTION("caption", 10, true, 12, 4),
    NOTE("Note", 9, false, 4, 2),
    TABLE_HEAD("Table Heading", 10, true, 0, 0),
    TABLE_TEXT("Table Text", 10, false, 0, 0);

    private static final long TWIPS = 20;

    private final String name;
    private final int size;
    private final boolean bold;
    private final int before;
    private final int after;

    WordStyle(String name, int size, boolean bold, int before, int after) {
        this.name = name;
        this.size = size;
        this.bold = bold;
        this.before = before;
        this.after = after;
    }

    static void defineAll(XWPFDocument word) {
        XWPFStyles styles = word.createStyles();
        Stream.of(values()).forEach(style -> styles.addStyle(new XWPFStyle(style.definition(), styles)));
    }

    String id() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1).replace(" ", "");
    }

    private CTStyle definition() {
        CTStyle style = CTStyle.Factory.newInstance();
        style.setType(STStyleType.PARAGRAPH);
        style.setStyleId(id());
        style.addNewName().setVal(name);
        CTPPrGeneral paragraph = style.addNewPPr();
        CTRPr run = style.addNewRPr();
        CTFonts fonts = run.addNewRFonts();
        fonts.setAscii("Times New Roman");
        fonts.setHAnsi("Times New Roman");
        if (bold) {
            paragraph.addNewKeepNext();
            run.addNewB();
        }
        CTSpacing spacing = paragraph.addNewSpacing();
        spacing.setBefore(BigInteger.valueOf(before * TWIPS));
        spacing.setAfter(BigInteger.valueOf(after * TWIPS));
        run.addNewSz().setVal(BigInteger.valueOf(2L * size));
        return style;
    }
}
