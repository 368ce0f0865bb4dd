package interlab.practices;

/**
 * A cell that a test singles out. It asks for a decision and removes nothing.
 *
 * @param test the statistic's symbol: "h", "k"
 * @param beyond false when the value is only near the critical one
 * @param meaning one plain sentence on what this says about the cell
 */
public record Flag(
        String laboratory,
        String material,
        String test,
        double value,
        double critical,
        boolean beyond,
        String meaning) {

    /** False for a query that rests on no statistic, such as that about a zero. It has no figures to show. */
    public boolean tested() {
        return critical != 0;
    }
}
