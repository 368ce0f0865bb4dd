package interlab.documents;

import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** Each sign among the marks with its meaning, once and in a fixed order. */
    public static String legend(Stream<Mark> marks) {
        return marks.filter(mark -> mark != NONE)
                .distinct()
                .sorted()
                .map(mark -> mark.sign + " " + mark.meaning)
                .collect(Collectors.joining("; "));
    }
}
