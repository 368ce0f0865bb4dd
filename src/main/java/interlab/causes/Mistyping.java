package interlab.causes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A number that one slip of the hand could have turned into the one reported.
 *
 * @param weight how likely this slip is among those of its kind
 */
record Mistyping(Cause.Kind kind, BigDecimal meant, double weight) {
    /** Each other digit in each place, and each two neighbors the other way round. */
    static List<Mistyping> of(BigDecimal reported) {
        String text = reported.toPlainString();
        int[] places = IntStream.range(0, text.length())
                .filter(i -> Character.isDigit(text.charAt(i)))
                .toArray();
        List<Mistyping> slips = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            for (char digit = '0'; digit <= '9'; digit++) {
                StringBuilder changed = new StringBuilder(text);
                changed.setCharAt(places[i], digit);
                add(slips, Cause.Kind.WRONG_DIGIT, changed.toString(), 1.0 / (9 * places.length));
            }
            if (i > 0) {
                StringBuilder changed = new StringBuilder(text);
                changed.setCharAt(places[i - 1], text.charAt(places[i]));
                changed.setCharAt(places[i], text.charAt(places[i - 1]));
                add(slips, Cause.Kind.SWAPPED_DIGITS, changed.toString(), 1.0 / (places.length - 1));
            }
        }
        slips.removeIf(slip -> slip.meant.compareTo(reported) == 0);
        return slips;
    }

    /** Nobody meant to write 048.3. */
    private static void add(List<Mistyping> slips, Cause.Kind kind, String text, double weight) {
        BigDecimal meant = new BigDecimal(text);
        if (meant.toPlainString().equals(text)) {
            slips.add(new Mistyping(kind, meant, weight));
        }
    }

    double likelihood(Band band) {
        return weight * Math.exp(-Math.pow(band.score(meant.doubleValue()), 2) / 2);
    }
}
