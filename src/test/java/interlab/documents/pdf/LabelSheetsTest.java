package interlab.documents.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import interlab.documents.Label;
import interlab.documents.LabelStock;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LabelSheetsTest {
    private static final int DPI = 300;
    private static final double DOTS_PER_MM = DPI / 25.4;

    /** Avery 5160 and L7160 in millimeters, measured from the paper's top left corner. */
    enum Stock {
        LETTER(215.9, 279.4, 30, 4.7625, 12.7, 66.675, 25.4, 69.85),
        A4(210, 297, 21, 7.2, 15.15, 63.5, 38.1, 66.04);

        final double paperWidth;
        final double paperHeight;
        final int perSheet;
        final double left;
        final double top;
        final double width;
        final double height;
        final double pitch;

        Stock(
                double paperWidth,
                double paperHeight,
                int perSheet,
                double left,
                double top,
                double width,
                double height,
                double pitch) {
            this.paperWidth = paperWidth;
            this.paperHeight = paperHeight;
            this.perSheet = perSheet;
            this.left = left;
            this.top = top;
            this.width = width;
            this.height = height;
            this.pitch = pitch;
        }

        Rectangle label(int position) {
            int row = position / 3;
            return new Rectangle(
                    dots(left + (position % 3) * pitch), dots(top + row * height), dots(width), dots(height));
        }

        Printed print(int count) {
            List<Label> labels = IntStream.range(0, count)
                    .mapToObj(i -> new Label(
                            code(i), List.of("A study with a long name ".repeat(i % 5), "Material A", "Keep frozen")))
                    .toList();
            return new Printed(LabelSheets.render(labels, LabelStock.valueOf(name())));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFullSheetIsFollowedByAnotherOfTheSamePaper(Stock stock) {
        assertThat(stock.print(stock.perSheet).pages()).hasSize(1);
        Printed printed = stock.print(stock.perSheet + 1);
        assertThat(printed.pages()).hasSize(2).last().asString().startsWith(code(stock.perSheet));
        PDRectangle paper = printed.read(pdf -> pdf.getPage(1).getMediaBox());
        assertThat(paper.getWidth() / 72 * 25.4).isCloseTo(stock.paperWidth, within(0.1));
        assertThat(paper.getHeight() / 72 * 25.4).isCloseTo(stock.paperHeight, within(0.1));
    }

    @ParameterizedTest
    @EnumSource
    void eachLabelCutFromTheSheetScansAsItsCode(Stock stock) throws ReaderException {
        BufferedImage sheet = stock.print(stock.perSheet).image(1, DPI);
        for (int i = 0; i < stock.perSheet; i++) {
            Rectangle label = stock.label(i);
            RGBLuminanceSource cut = new RGBLuminanceSource(label.width, label.height, pixels(sheet, label));
            assertThat(new Code128Reader()
                            .decode(new BinaryBitmap(new HybridBinarizer(cut)))
                            .getText())
                    .isEqualTo(code(i));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noInkComesWithinAMillimeterOfALabelsEdge(Stock stock) {
        BufferedImage sheet = stock.print(stock.perSheet).image(1, DPI);
        Rectangle whole = new Rectangle(sheet.getWidth(), sheet.getHeight());
        assertThat(inked(sheet, whole)).isPositive();
        Graphics2D eraser = sheet.createGraphics();
        eraser.setColor(Color.WHITE);
        for (int i = 0; i < stock.perSheet; i++) {
            Rectangle inside = stock.label(i);
            inside.grow(-dots(1), -dots(1));
            eraser.fill(inside);
        }
        assertThat(inked(sheet, whole)).isZero();
    }

    @Test
    void aFourthLineJoinsTheThird() {
        Label label = new Label("Ł-7", List.of("One", "Two", "Three", "Four"));
        assertThat(new Printed(LabelSheets.render(List.of(label), LabelStock.A4)).lines(1))
                .containsExactly("Ł-7", "One", "Two", "Three · Four");
    }

    private static String code(int index) {
        return (index % 4 == 3 ? "ILS-2026-0042-B-" : "A-") + (100 + index);
    }

    private static int dots(double millimeters) {
        return (int) Math.round(millimeters * DOTS_PER_MM);
    }

    private static int[] pixels(BufferedImage sheet, Rectangle area) {
        return sheet.getRGB(area.x, area.y, area.width, area.height, null, 0, area.width);
    }

    private static long inked(BufferedImage sheet, Rectangle area) {
        return Arrays.stream(pixels(sheet, area))
                .filter(rgb -> rgb != Color.WHITE.getRGB())
                .count();
    }
}
