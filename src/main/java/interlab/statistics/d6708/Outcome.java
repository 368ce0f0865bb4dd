package interlab.statistics.d6708;

/** How an assessment ends. The codes are not in our copy of the practice, and are unconfirmed. */
public enum Outcome {
    /** No correction, and no sample-specific biases. */
    A1,
    /** No correction, and random sample-specific biases. */
    A2,
    /** A correction, and no sample-specific biases. */
    A3,
    /** A correction, and random sample-specific biases. */
    A4,
    /** A method cannot tell the materials apart. */
    B1,
    /** The methods are too discordant. */
    B2,
    /** Sample-specific biases that are not normal. */
    B3,
    /** No sample-specific biases, but residuals that are not normal. */
    B4;

    public boolean passed() {
        return compareTo(A4) <= 0;
    }

    public boolean randomBiases() {
        return this == A2 || this == A4;
    }
}
