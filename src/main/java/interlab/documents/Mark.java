package interlab.documents;

/** What sets a figure apart. Each has a sign, so that color never carries the meaning alone. */
public enum Mark {
    NONE("", ""),
    FLAGGED("*", "beyond the critical value"),
    NEAR("†", "near the critical value"),
    CORRECTED("c", "corrected"),
    EXCLUDED("x", "excluded");

    private final String sign;
    private final String meaning;

    Mark(String sign, String meaning) {
        this.sign = sign;
        this.meaning = meaning;
    }

    public String sign() {
        return sign;
    }

    public String meaning() {
        return meaning;
    }
}
