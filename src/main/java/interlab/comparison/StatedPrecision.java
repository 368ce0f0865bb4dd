package interlab.comparison;

import interlab.agreement.Reproducibility;
import interlab.agreement.Typed;
import interlab.forms.Form;

/** Each method's reproducibility as typed in, to go with an uploaded table. */
public record StatedPrecision(Terms x, Terms y, String source) {
    static final StatedPrecision BLANK = new StatedPrecision(new Terms("", "0", ""), new Terms("", "0", ""), "");

    /** R = coefficient · level^exponent, in the person's own spelling. */
    public record Terms(String coefficient, String exponent, String df) {
        static Terms read(Form form, String method) {
            String coefficient = form.line("coefficient" + method);
            String exponent = form.line("exponent" + method);
            if (Typed.number(coefficient).filter(number -> number > 0).isEmpty()) {
                form.reject(
                        "coefficient" + method,
                        "Enter the coefficient of method " + method + " as a number above zero, such as 0.28.");
            }
            if (Typed.exponent(exponent).isEmpty()) {
                form.reject(
                        "exponent" + method,
                        "Enter the power of method " + method + " as a number from -10 to 10, such as 0, 0.5 or 2/3.");
            }
            return new Terms(
                    coefficient,
                    exponent,
                    String.valueOf(form.integer(
                            "df" + method, 1, Reproducibility.MAX_DF, "the degrees of freedom of method " + method)));
        }

        Reproducibility reproducibility() {
            return Reproducibility.power(
                    Integer.parseInt(df),
                    Typed.number(coefficient).orElseThrow(),
                    Typed.exponent(exponent).orElseThrow());
        }
    }

    static StatedPrecision read(Form form) {
        return new StatedPrecision(
                Terms.read(form, "X"),
                Terms.read(form, "Y"),
                form.text("source", "Say which studies the means and the reproducibilities come from."));
    }
}
