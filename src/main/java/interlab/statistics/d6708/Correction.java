package interlab.statistics.d6708;

/** The classes of bias correction (6.3), simplest first. */
public enum Correction {
    NONE("0", 0),
    CONSTANT("1a", 1),
    PROPORTIONAL("1b", 1),
    LINEAR("2", 2);

    private final String code;
    private final int terms;

    Correction(String code, int terms) {
        this.code = code;
        this.terms = terms;
    }

    public String code() {
        return code;
    }

    /** How many of a and b are fitted. */
    public int terms() {
        return terms;
    }
}
