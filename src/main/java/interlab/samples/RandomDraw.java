package interlab.samples;

import interlab.platform.Digests;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The draw as a function of its recorded seed (E691 14.1.2). It is a Fisher-Yates shuffle whose choices are SHA-256
 * digests, so that it can be repeated in any language.
 */
record RandomDraw(long seed) {
    /** The numbers 1 to count in the order in which they are dealt. Each material is drawn on its own. */
    List<Integer> unitNumbers(String letter, int count) {
        return shuffle(IntStream.rangeClosed(1, count).boxed().toList(), "units " + letter);
    }

    <T> List<T> testOrder(int drawPosition, List<T> materials) {
        return shuffle(materials, "order " + drawPosition);
    }

    /** Mixes the units of the materials that begin at a place in the test order. */
    <T> List<T> mix(int drawPosition, int place, List<T> units) {
        return shuffle(units, "mix " + drawPosition + " " + place);
    }

    /** From 0 to just below the bound. */
    int choice(String purpose, int step, int bound) {
        return new BigInteger(Digests.of(seed + " " + purpose + " " + step), 16)
                .mod(BigInteger.valueOf(bound))
                .intValue();
    }

    private <T> List<T> shuffle(List<T> items, String purpose) {
        List<T> shuffled = new ArrayList<>(items);
        for (int i = shuffled.size() - 1; i > 0; i--) {
            Collections.swap(shuffled, i, choice(purpose, i, i + 1));
        }
        return shuffled;
    }
}
