package interlab.causes;

import interlab.practices.NaturalOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Two materials, or two units of them, reported under each other's label (E691 18.1). */
record Interchanges(Layout layout) {
    /** For partners, which lie so close that neither result need be far out by itself. */
    private static final double REVERSED_PAIR = 0.001;

    /** The best match on any other material. A part of a cell has to be known to be far out. */
    Optional<Cause> of(Suspect suspect) {
        Readings values = suspect.values();
        if (suspect.chance() > Chance.CLOSE_FIT) {
            return Optional.empty();
        }
        return layout.of(values.laboratory()).stream()
                .filter(peers -> !peers.cell().material().equals(values.material()))
                .filter(peers -> peers.cell().results().stream()
                        .anyMatch(result -> suspect.band()
                                .fitsLoosely(Readings.value(result).doubleValue())))
                .flatMap(peers -> suspect.whole() ? Stream.of(peers.whole()) : peers.suspects().stream())
                .filter(other -> other.whole() == suspect.whole()
                        && (other.whole() || other.values().size() == values.size())
                        && other.chance() < Chance.CLOSE_FIT
                        && fitAfterward(suspect, other)
                        && (!other.whole() || reversed(suspect, other, layout.strayChance())))
                .min(Comparator.comparingDouble(other -> Math.hypot(
                        suspect.band().score(other.values().mean()),
                        other.band().score(values.mean()))))
                .map(other -> cause(suspect, other, ""));
    }

    /** Of whole cells, flagged or not: C802 flags only variances, and Grubbs' test seldom sees a reversed pair. */
    List<Cause> of(String laboratory) {
        List<Peers> cells = layout.of(laboratory);
        Set<String> explained = new HashSet<>();
        List<Cause> causes = new ArrayList<>();
        for (Cause cause : Stream.concat(
                        ofPartners(cells).stream(), cells.stream().flatMap(peers -> of(peers.whole()).stream()))
                .toList()) {
            if (Collections.disjoint(explained, cause.materials())) {
                explained.addAll(cause.materials());
                causes.add(cause);
            }
        }
        return causes;
    }

    private List<Cause> ofPartners(List<Peers> cells) {
        List<Cause> causes = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            for (Peers second : cells.subList(i + 1, cells.size())) {
                if (layout.partners(
                        cells.get(i).cell().material(), second.cell().material())) {
                    Suspect lower = cells.get(i).whole();
                    Suspect higher = second.whole();
                    if (fitAfterward(lower, higher) && reversed(lower, higher, REVERSED_PAIR)) {
                        causes.add(cause(lower, higher, " The two are a Youden pair, and look reversed."));
                    }
                }
            }
        }
        return causes;
    }

    private static boolean fitAfterward(Suspect one, Suspect other) {
        return one.band().fitsLoosely(other.values().mean())
                && other.band().fitsLoosely(one.values().mean());
    }

    /** Whether the difference is usual but for its sign. A laboratory's own bias cancels in it. */
    private boolean reversed(Suspect one, Suspect other, double chance) {
        Map<String, Readings> seconds = layout.cells(other.values().material());
        double[] differences = one.peers().others().stream()
                .filter(first -> seconds.containsKey(first.laboratory()))
                .mapToDouble(first -> first.mean()
                        - Objects.requireNonNull(seconds.get(first.laboratory()))
                                .mean())
                .toArray();
        if (differences.length < Layout.FEWEST_PEERS) {
            return false;
        }
        Band usual = Band.around(differences, one.peers().step() / Math.sqrt(6));
        double difference = one.values().mean() - other.values().mean();
        return usual.chance(difference) < chance && usual.chance(-difference) > 2 * Chance.UNUSUAL;
    }

    private static Cause cause(Suspect one, Suspect other, String remark) {
        String first = one.values().material();
        String second = other.values().material();
        if (NaturalOrder.INSTANCE.compare(first, second) > 0) {
            return cause(other, one, remark);
        }
        return Cause.of(
                Cause.Kind.INTERCHANGED,
                Stream.concat(one.values().results().stream(), other.values().results().stream())
                        .toList(),
                (one.whole()
                                ? "Possibly materials %s and %s interchanged"
                                : "Possibly a unit of material %s interchanged with one of %s")
                        .formatted(first, second),
                "Material " + first + ": " + one.evidence() + " Material " + second + ": " + other.evidence() + remark
                        + " In each other’s place, both would be in line.");
    }
}
