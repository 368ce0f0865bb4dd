package interlab.causes;

import interlab.causes.Cause.Kind;
import interlab.practices.Wording;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Clerical errors within one cell (E691 18.1). Each is tried as a repair: out of line before, and in line after. */
final class Slips {
    private static final int[] SHIFTS = {1, -1, 2, -2, 3, -3, 4, -4, 6, -6};

    private Slips() {}

    static Optional<Cause> decimalPoint(Suspect suspect) {
        if (suspect.chance() > Chance.UNUSUAL || !suspect.band().clearOfZero()) {
            return Optional.empty();
        }
        Readings values = suspect.values();
        // Every value has to move: an average of good and slipped ones may fit by coincidence.
        Band each = new Band(
                suspect.band().center(),
                Math.hypot(
                        suspect.band().deviation(),
                        values.size() > 1 ? suspect.peers().within().deviation() : 0),
                suspect.band().df());
        for (int shift : SHIFTS) {
            List<BigDecimal> moved = values.results().stream()
                    .map(result -> Readings.value(result).movePointRight(shift))
                    .toList();
            if (moved.stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .allMatch(value -> each.fitsLoosely(value) && nearestPower(value, each.center()))) {
                return Optional.of(Cause.of(
                        Kind.DECIMAL_POINT,
                        values.results(),
                        (Math.abs(shift) < 3 ? "Possibly a slipped decimal point in " : "Possibly another unit for ")
                                + values.name(),
                        suspect.evidence() + (shift > 0 ? " Multiplied by " : " Divided by ")
                                + BigDecimal.TEN.pow(Math.abs(shift)) + ", that is "
                                + Wording.series(moved.stream()
                                        .map(BigDecimal::toPlainString)
                                        .toList())
                                + ", which would be in line."));
            }
        }
        return Optional.empty();
    }

    private static boolean nearestPower(double value, double center) {
        return value / center > 0.5 && value / center < 2;
    }

    /** For a suspect that is known to be far out. A zero is more often "not detected" than mistyped (D2777 9.4.3). */
    static Optional<Cause> digits(Suspect suspect) {
        Readings values = suspect.values();
        if (values.size() > 1 || values.mean() == 0) {
            return Optional.empty();
        }
        Band band = suspect.band();
        return Mistyping.of(Readings.value(values.results().get(0))).stream()
                .filter(slip -> band.chance(slip.meant().doubleValue()) > Chance.CLOSE_FIT)
                .max(Comparator.comparingDouble(slip -> slip.likelihood(band)))
                .map(slip -> {
                    boolean swapped = slip.kind() == Kind.SWAPPED_DIGITS;
                    return Cause.of(
                            slip.kind(),
                            suspect.ambiguous() ? suspect.peers().cell().results() : values.results(),
                            (swapped ? "Possibly two swapped digits in " : "Possibly one wrong digit in ")
                                    + values.name(),
                            suspect.evidence()
                                    + (swapped ? " Swapping two digits gives " : " Changing one digit gives ")
                                    + slip.meant().toPlainString() + ", which would be in line."
                                    + (suspect.ambiguous() ? " The fault could as well lie in the other result." : "")
                                    + " Such a match often arises by coincidence, so this is a weak hint.");
                });
    }

    static Optional<Cause> stray(Suspect suspect) {
        return suspect.whole() || suspect.ambiguous() || suspect.values().size() > 1
                ? Optional.empty()
                : Optional.of(Cause.of(
                        Kind.STRAY_RESULT,
                        suspect.values().results(),
                        suspect.values().name() + " stands apart, and no simple slip explains it",
                        suspect.evidence() + " Neither a moved decimal point nor a changed digit brings it in line."));
    }

    static Optional<Cause> identical(Peers peers) {
        Readings cell = peers.cell();
        Pooled within = peers.within();
        // That n normal values all round to the same step.
        double chance = Math.pow(peers.step() / (within.deviation() * Math.sqrt(2 * Math.PI)), cell.size() - 1)
                / Math.sqrt(cell.size());
        if (!cell.identical()
                || !within.known()
                || chance > Chance.UNUSUAL
                || peers.others().stream().filter(Readings::identical).count() * 10
                        > peers.others().size()) {
            return Optional.empty();
        }
        return Optional.of(Cause.of(
                Kind.IDENTICAL_REPLICATES,
                cell.results(),
                "Identical replicates, possibly one result copied",
                "All " + cell.size() + " results are " + cell.results().get(0).text()
                        + ", while replicates in the other laboratories have a standard deviation of "
                        + Profile.deviation(peers, within.deviation()) + "."));
    }
}
