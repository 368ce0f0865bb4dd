package interlab.practices;

import interlab.statistics.Transformation;

/**
 * The transformation of one property's results, spelled as on the command line: "power:2/3".
 *
 * @param common empty to take the one that the regression suggests
 * @param repeatability empty unless r has a transformation of its own
 * @param reason why the statistician chose it; may be empty
 */
public record Scales(String common, String repeatability, String reason) {
    public static final Scales AUTOMATIC = new Scales("", "", "");

    /** The one spelling of a transformation. Throws {@link IllegalArgumentException} with a message for people. */
    public static String spelled(String spec) {
        return Transformation.parse(spec).spec();
    }

    /** "y = x^(1/3)". */
    public static String formula(String spec) {
        return Transformation.parse(spec).formula();
    }
}
