package interlab.sheets;

import interlab.sheets.notation.Numeral;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the numbers that can be read only one way say about those, like 1,234, that can be read two ways. */
final class DecimalEvidence {
    private static final double NEAR = 1.1;
    private static final double FAR = 100;

    private final DoubleSummaryStatistics withPoint = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics withComma = new DoubleSummaryStatistics();
    private final boolean pointIsUsual;
    private @Nullable Consumer<Consumer<String>> unread;

    /**
     * @param pointIsUsual false for a file with semicolons, which comes from where 1.234 may be a thousand
     * @param texts goes through the file's numbers, and is called only if one of them is in doubt
     */
    DecimalEvidence(boolean pointIsUsual, Consumer<Consumer<String>> texts) {
        this.pointIsUsual = pointIsUsual;
        unread = texts;
    }

    /** A limit such as &lt;0.5 may be copied from the instructions, and says nothing of the writer's habit. */
    private void add(String text) {
        Numeral.of(text).filter(numeral -> !numeral.bound()).ifPresent(numeral -> {
            BigDecimal point = numeral.withPoint();
            BigDecimal comma = numeral.withComma();
            if (point != null && comma == null) {
                withPoint.accept(Math.abs(point.doubleValue()));
            } else if (comma != null && point == null) {
                withComma.accept(Math.abs(comma.doubleValue()));
            }
        });
    }

    /** The mark to read an ambiguous number with, given its two readings; DETECT if that stays open. */
    DecimalMark settle(BigDecimal point, BigDecimal comma) {
        if (unread != null) {
            unread.accept(this::add);
            unread = null;
        }
        boolean hasPoint = point.abs().compareTo(comma.abs()) < 0;
        if (withComma.getCount() == 0 && withPoint.getCount() == 0) {
            return hasPoint && pointIsUsual ? DecimalMark.POINT : DecimalMark.DETECT;
        } else if (withComma.getCount() == 0) {
            return isSlip(comma, point, withPoint) ? DecimalMark.DETECT : DecimalMark.POINT;
        } else if (withPoint.getCount() == 0) {
            return isSlip(point, comma, withComma) ? DecimalMark.DETECT : DecimalMark.COMMA;
        }
        return DecimalMark.DETECT;
    }

    /** Among 41.03 and 41.45, "41,370" is a slip of the finger sooner than forty-one thousand. */
    private static boolean isSlip(BigDecimal other, BigDecimal settled, DoubleSummaryStatistics rest) {
        double size = Math.abs(other.doubleValue());
        return size <= rest.getMax() * NEAR
                && size >= rest.getMin() / NEAR
                && Math.abs(settled.doubleValue()) > rest.getMax() * FAR;
    }
}
