package interlab.practices.d2777;

import interlab.practices.PropertyData;
import interlab.practices.StatementForm;

/** The forms that a statement from a study can take. */
enum Form {
    FULL(
            "full",
            "Precision and bias",
            "The usual statement (12.1): mean, bias, and overall and single-operator deviation for each matrix and"
                    + " concentration."),
    SINGLE_OPERATOR(
            "single-operator",
            "Single-operator precision only",
            "Only when the laboratories cannot be given uniform samples (1.3.2). It states no overall deviation and"
                    + " no bias, and needs no true values.");

    private final String key;
    private final String label;
    private final String hint;

    Form(String key, String label, String hint) {
        this.key = key;
        this.label = label;
        this.hint = hint;
    }

    static Form of(PropertyData property) {
        return property.setting().form().key().equals(SINGLE_OPERATOR.key) ? SINGLE_OPERATOR : FULL;
    }

    String key() {
        return key;
    }

    StatementForm.Offer offer() {
        return new StatementForm.Offer(key, label, hint, this == FULL, false);
    }
}
