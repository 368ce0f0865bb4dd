package interlab.design;

import interlab.forms.Form;

/**
 * How many results each laboratory obtains on a material, and from how many units (E691 11, 14.1.1).
 *
 * @param unitPerResult whether each result has a unit of its own, or one unit gives them all
 * @param specimens in each unit; each gets a label
 */
public record Replication(int replicates, boolean unitPerResult, int specimens, int sparePercent) {
    static final Replication USUAL = new Replication(3, true, 1, 50);

    static Replication read(Form form) {
        return new Replication(
                form.integer("replicates", 1, 30, "the number of test results"),
                !form.raw("units").equals("shared"),
                form.integer("specimens", 1, 50, "the number of specimens"),
                form.integer("sparePercent", 0, 300, "the percentage of spares"));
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
}
