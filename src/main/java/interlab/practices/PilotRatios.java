package interlab.practices;

import java.math.BigDecimal;

/**
 * What a pilot found, from which the size of the study follows (D6300 6.4.3).
 *
 * @param interaction P, the interaction component of variance over that of the repeats
 * @param laboratories Q, the laboratories component over that of the repeats
 * @param levelDependent whether precision varied with level
 */
public record PilotRatios(BigDecimal interaction, BigDecimal laboratories, boolean levelDependent) {
    public String describe() {
        return "P = " + interaction.toPlainString() + " and Q = " + laboratories.toPlainString() + "; precision "
                + (levelDependent ? "varied" : "did not vary") + " with level";
    }
}
