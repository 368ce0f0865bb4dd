package interlab.practices;

/**
 * The counts that design rules are about.
 *
 * @param committed laboratories that have accepted
 * @param awaited laboratories that were invited and have not answered
 * @param levels distinct nominal levels given for the materials; 0 when none is given
 */
public record DesignOutline(
        int committed, int awaited, int materials, int levels, int replicates, int sparePercent, int questions) {}
