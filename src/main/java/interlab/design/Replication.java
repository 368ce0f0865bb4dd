package interlab.design;

import interlab.forms.Form;
import interlab.platform.Words;
import interlab.practices.PilotRatios;
import interlab.practices.Traits;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many results each laboratory obtains on a material, and from how many units (E691 11, 14.1.1).
 *
 * @param determinations averaged into one test result, and reported singly (C802 7.2.1)
 * @param unitPerResult whether each result has a unit of its own, or one unit gives them all
 * @param specimens in each unit; each gets a label
 * @param blind whether labels and data sheets hide the material, and so which units belong together
 * @param pilot null unless the study's size follows from a pilot
 */
public record Replication(
        int replicates,
        int determinations,
        boolean unitPerResult,
        int specimens,
        int sparePercent,
        boolean blind,
        @Nullable PilotRatios pilot) {
    private static final int MOST_DETERMINATIONS = 12;

    /** A Youden pair takes the place of replicates (D2777 7.3.1). */
    static Replication usual(Traits traits) {
        return new Replication(
                traits.paired() ? 1 : traits.duplicates() ? 2 : 3,
                1,
                true,
                1,
                50,
                traits.paired() || traits.duplicates(),
                null);
    }

    static Replication read(Form form, Traits traits) {
        return new Replication(
                traits.paired() || traits.duplicates()
                        ? usual(traits).replicates
                        : form.integer("replicates", 1, 30, "the number of test results"),
                traits.determinations()
                        ? form.integer("determinations", 1, MOST_DETERMINATIONS, "the number of determinations")
                        : 1,
                !form.raw("units").equals("shared"),
                form.integer("specimens", 1, 50, "the number of specimens"),
                form.integer("sparePercent", 0, 300, "the percentage of spares"),
                traits.paired() || (traits.duplicates() && form.raw("units").equals("blind")),
                traits.duplicates() ? readPilot(form) : null);
    }

    private static @Nullable PilotRatios readPilot(Form form) {
        if (form.text("pilotP").isEmpty() && form.text("pilotQ").isEmpty() && !form.checked("levelDependent")) {
            return null;
        }
        return new PilotRatios(ratio(form, "P"), ratio(form, "Q"), form.checked("levelDependent"));
    }

    private static BigDecimal ratio(Form form, String name) {
        String text = form.text("pilot" + name);
        if (text.matches("[0-9]{1,6}(\\.[0-9]{1,6})?|\\.[0-9]{1,6}")) {
            return new BigDecimal(text);
        }
        form.reject(
                "pilot" + name,
                "Enter " + name
                        + " as a number such as 2.85, and 0 for a negative one. Without a pilot, leave all three empty.");
        return BigDecimal.ZERO;
    }

    public boolean blindDuplicates() {
        return blind && replicates > 1;
    }

    /** What a laboratory calls a value. Of a blind unit, it must not learn which replicate that is. */
    public int shown(int value) {
        return blind ? (value - 1) % determinations + 1 : value;
    }

    /** As the form's radio buttons spell it. */
    public String units() {
        return blindDuplicates() ? "blind" : unitPerResult ? "own" : "shared";
    }

    /** What a laboratory may know of its work. */
    public String describeWork(int materials) {
        return blindDuplicates()
                ? "One test result on each of " + materials * replicates + " test units"
                : Words.count(replicates, "test result") + " on each of " + Words.count(materials, "material");
    }

    /** The values that a laboratory reports on one material and property. They are numbered through from 1. */
    public int values() {
        return replicates * determinations;
    }

    /** The numbers of the values that make up these test results. */
    public List<Integer> valuesOf(int firstReplicate, int lastReplicate) {
        return IntStream.rangeClosed((firstReplicate - 1) * determinations + 1, lastReplicate * determinations)
                .boxed()
                .toList();
    }

    /** "2" for a test result, and "2c" for its third determination. */
    public String name(int value) {
        return determinations == 1
                ? Integer.toString(value)
                : (value - 1) / determinations + 1 + Character.toString('a' + (value - 1) % determinations);
    }

    public int unitsPerLaboratory() {
        return unitPerResult ? replicates : 1;
    }

    public int unitsToPrepare(int laboratories) {
        return (laboratories * unitsPerLaboratory() * (100 + sparePercent) + 99) / 100;
    }

    public String describeUnits() {
        return (unitPerResult ? "Each test unit gives one result" : "One test unit gives all results on a material")
                + (specimens > 1 ? " and consists of " + specimens + " specimens" : "");
    }

    /** Empty when a test result is reported as one value. */
    public String describeDeterminations() {
        return determinations == 1
                ? ""
                : "Each test result is the average of " + determinations
                        + " determinations, which are reported singly and in" + " order: " + name(1) + " to "
                        + name(determinations) + " are those of the first.";
    }
}
