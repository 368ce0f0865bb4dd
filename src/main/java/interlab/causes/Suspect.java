package interlab.causes;

import org.jspecify.annotations.Nullable;

/**
 * Values that may be wrong, and where their average belongs.
 *
 * @param rest the cell's other values, which set the band; null when the whole cell is held against other laboratories
 */
record Suspect(Peers peers, Readings values, @Nullable Readings rest, Band band) {
    double chance() {
        return band.chance(values.mean());
    }

    boolean whole() {
        return rest == null;
    }

    /** Of two results that disagree, the other laboratories may not tell which is wrong. */
    boolean ambiguous() {
        return rest != null && rest.size() == 1 && peers.between().chance(values.mean()) > Chance.CLOSE_FIT;
    }

    String evidence() {
        String range = band.range(peers.rounding());
        String reported = values.size() == 1
                ? "The laboratory reported " + values.texts() + "."
                : "The laboratory reported " + values.texts() + ", on average "
                        + peers.rounding().show(values.mean()) + ".";
        if (rest == null) {
            return reported + " The other laboratories lead one to expect " + range + ".";
        }
        return reported + " Its other " + (rest.size() == 1 ? "result, " : "results, ") + rest.texts()
                + ", and the repeatability of the other laboratories lead one to expect " + range + ".";
    }
}
