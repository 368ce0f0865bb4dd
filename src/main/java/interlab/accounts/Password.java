package interlab.accounts;

import interlab.forms.Form;

/** A newly chosen password. */
public record Password(String text) {
    private static final int MIN_LENGTH = 12;

    public static Password read(Form form) {
        String text = form.raw("password");
        if (text.length() < MIN_LENGTH) {
            form.reject(
                    "password", "Choose a password of at least " + MIN_LENGTH + " characters. A few words will do.");
        }
        return new Password(text);
    }

    @Override
    public String toString() {
        return "Password";
    }
}
