package interlab.practices.d2777;

import interlab.practices.ShortForm;
import java.util.List;
import java.util.Set;

/** The statements for a test method that has no collaborative study of its own (12.2 to 12.4). */
public final class ShortForms {
    private static final String EXEMPTION = "Date of the committee’s exemption";
    static final List<ShortForm> ALL = List.of(
            new ShortForm(
                    "no-study",
                    "12.2",
                    "No collaborative study is possible",
                    List.of("Test method", "Why no study is possible", EXEMPTION),
                    Set.of(EXEMPTION),
                    blanks -> noStudy(blanks.get(0), blanks.get(1), blanks.get(2))),
            new ShortForm(
                    "non-numerical",
                    "12.3",
                    "The result is pass or fail",
                    List.of("Test method", "Property"),
                    Set.of(),
                    blanks -> nonNumerical(blanks.get(0), blanks.get(1))),
            new ShortForm(
                    "other-method",
                    "12.4",
                    "The procedure is that of another test method",
                    List.of("Property", "The other test method"),
                    Set.of(),
                    blanks -> otherMethod(blanks.get(0), blanks.get(1))));

    private ShortForms() {}

    /** The date of the exemption is empty when the reason is one that 1.3 or 1.4 accepts without it. */
    public static String noStudy(String testMethod, String reason, String exempted) {
        return "No full collaborative study of " + testMethod.strip() + " was carried out, for this reason: "
                + sentence(reason)
                + (exempted.isBlank()
                        ? " Practice D2777 provides for such cases in 1.3 and 1.4."
                        : " Committee D19 granted an exemption under 1.5 of Practice D2777 on " + sentence(exempted));
    }

    public static String nonNumerical(String testMethod, String property) {
        return testMethod.strip() + " reports only whether " + property.strip()
                + " passes or fails the criteria in its procedure. Such a result is not a number, so neither precision"
                + " nor bias can be given for it.";
    }

    public static String otherMethod(String property, String otherMethod) {
        return "This test method determines " + property.strip() + " by the procedure of " + otherMethod.strip()
                + ". The precision and bias given there therefore apply here too.";
    }

    static String sentence(String words) {
        return words.strip().endsWith(".") ? words.strip() : words.strip() + ".";
    }
}
