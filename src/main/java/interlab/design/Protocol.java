package interlab.design;

import interlab.forms.Form;
import interlab.practices.Traits;
import java.util.List;
import java.util.stream.Stream;

/** The directions to the laboratories (E691 12). */
public record Protocol(
        String contact,
        String effort,
        String options,
        String handling,
        String calibration,
        String conditions,
        String reporting,
        String eventLog,
        List<String> questions) {
    private static final String ROUTINE =
            "Follow the method as written, the way you would for routine work. Take no special steps to get good results.";

    private static final Protocol USUAL = new Protocol(
            "",
            "",
            ROUTINE + " If the method is new to you, practice it on material of your own before you open a test unit.",
            "Check the units against the packing list when they arrive, and report any damage at once. Keep them closed"
                    + " and store them as the method directs until you test them.",
            "Calibrate as often as the method asks, and no more often.",
            "Have one operator obtain all results on a material with the same apparatus, one after the other, at your"
                    + " normal pace. Carry out the whole procedure for each result. Test the units in the order of your"
                    + " packing list.",
            "Report every result that you obtain, even one that looks odd, and do not repeat a test to improve it. Send"
                    + " results when you finish, or weekly if testing takes longer. Do not discuss them with other"
                    + " laboratories.",
            "Write down anything unusual, with its date and the unit concerned, and send the notes with your results."
                    + " If a test went wrong, tell the coordinator straight away, who may send replacement units."
                    + " Keep the raw observations behind each result, since the coordinator may ask for them.",
            List.of(
                    "Which apparatus did you use (maker and model)?",
                    "How and when was it calibrated?",
                    "Did you depart from the method in any way?"));

    /** With Youden pairs there are no replicates, and no result may be censored (D2777 9.1.1, 9.4). */
    static Protocol startingText(Traits traits) {
        if (traits.duplicates()) {
            // The same words have to serve blind duplicates, of which a laboratory is not told (D6300 6.5.3.4,
            // 6.5.3.8).
            return new Protocol(
                    "",
                    "",
                    ROUTINE
                            + " Choose an operator of ordinary good experience. For practice runs, use material of your own.",
                    USUAL.handling,
                    USUAL.calibration,
                    "Have one operator test all units with the same apparatus, in the order of your packing list and with no long pauses: on one day if you can. Carry out the whole procedure for each result, at your normal pace, and let no earlier result guide it.",
                    USUAL.reporting,
                    USUAL.eventLog + " If testing takes more than a day, note which units you tested on which day.",
                    USUAL.questions);
        } else if (traits.determinations()) {
            // C802 6.2, 7.2 and 7.4.2.
            return new Protocol(
                    "",
                    "",
                    USUAL.options,
                    USUAL.handling,
                    USUAL.calibration,
                    "Have one operator obtain all results on a material with the same apparatus, within a few days. Take a fresh portion for each result and carry out the whole procedure: a second reading of the same portion is not a new result. Test the units in the order of your packing list.",
                    "Do not round, in your calculations or in what you report. Do not pick the best of several tests, and take no average that the method does not call for. "
                            + USUAL.reporting,
                    USUAL.eventLog,
                    USUAL.questions);
        } else if (!traits.paired()) {
            return USUAL;
        }
        return new Protocol(
                "",
                "",
                ROUTINE + " Practice the method until you are at ease with it before you open a study sample.",
                USUAL.handling,
                USUAL.calibration,
                "Have one analyst test every sample once, with the same apparatus and in the order of your packing list."
                        + " Carry out the quality control that the method prescribes.",
                "Report each result with all its digits, and subtract no background. Report a zero or a negative number if"
                        + " that is what you measured, and never “less than” in its place. Do not repeat a test to improve"
                        + " it, and do not discuss results with other laboratories. No correction is possible once the true"
                        + " values are released.",
                USUAL.eventLog,
                Stream.concat(
                                USUAL.questions.stream(),
                                Stream.of("What did the method’s own quality control checks give?"))
                        .toList());
    }

    public static Protocol read(Form form) {
        return new Protocol(
                form.text("contact", "Enter the coordinator’s address and telephone number."),
                form.text("effort"),
                form.text("options"),
                form.text("handling"),
                form.text("calibration"),
                form.text("conditions", "Describe the repeatability conditions."),
                form.text("reporting"),
                form.text("eventLog"),
                form.text("questions")
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .distinct()
                        .toList());
    }

    public boolean written() {
        return !contact.isEmpty();
    }

    public String questionLines() {
        return String.join("\n", questions);
    }
}
