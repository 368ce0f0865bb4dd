package interlab.causes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A factor by which all of a laboratory's results may be off. */
record UnitFactor(double factor, String meaning) {
    /** The commoner first, since 10 and 9.807 often fit alike. */
    private static final List<UnitFactor> KNOWN = List.of(
            new UnitFactor(10, "a decimal point or a dilution"),
            new UnitFactor(100, "percent and a fraction"),
            new UnitFactor(1000, "a prefix such as milli or kilo"),
            new UnitFactor(10_000, "percent and mg/kg"),
            new UnitFactor(1_000_000, "a prefix such as micro or mega"),
            new UnitFactor(2, "a dilution or an aliquot"),
            new UnitFactor(60, "minutes and seconds"),
            new UnitFactor(25.4, "inches and millimeters"),
            new UnitFactor(2.54, "inches and centimeters"),
            new UnitFactor(6.895, "psi and kPa"),
            new UnitFactor(145.04, "psi and MPa"),
            new UnitFactor(4.448, "pounds-force and newtons"),
            new UnitFactor(9.807, "kilograms-force and newtons"),
            new UnitFactor(4.184, "calories and joules"),
            new UnitFactor(2.205, "pounds and kilograms"));

    static Optional<Cause> of(List<Peers> laboratory) {
        List<Peers> cells = laboratory.stream()
                .filter(peers -> peers.between().clearOfZero())
                .toList();
        List<Peers> apart = cells.stream()
                .filter(peers -> peers.between().chance(peers.cell().mean()) < Chance.CLOSE_FIT)
                .toList();
        int needed = Math.max(2, cells.size() - cells.size() / 5);
        if (apart.size() < needed) {
            return Optional.empty();
        }
        for (UnitFactor unit : KNOWN) {
            for (double by : new double[] {unit.factor, 1 / unit.factor}) {
                List<Readings> mended = apart.stream()
                        .filter(peers -> mends(peers, by))
                        .map(Peers::cell)
                        .toList();
                if (mended.size() >= needed) {
                    return Optional.of(unit.cause(mended, laboratory.size(), by > 1));
                }
            }
        }
        return Optional.empty();
    }

    /** Where results scatter widely, the band alone would let a factor of 2 mend a mere bias. */
    private static boolean mends(Peers peers, double by) {
        double mended = peers.cell().mean() * by;
        return peers.between().chance(mended) > Chance.UNUSUAL
                && Math.abs(mended / peers.between().center() - 1) < Math.min(0.5, Math.abs(Math.log(by)) / 3);
    }

    private Cause cause(List<Readings> mended, int materials, boolean multiply) {
        String shown = BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString();
        return Cause.pattern(
                Cause.Kind.UNIT_FACTOR,
                mended,
                "Possibly another unit throughout, by a factor of " + shown,
                (multiply ? "Multiplied" : "Divided") + " by " + shown
                        + ", the laboratory’s averages would come in line on " + mended.size() + " of " + materials
                        + " materials. That factor could come from " + meaning + ".");
    }
}
