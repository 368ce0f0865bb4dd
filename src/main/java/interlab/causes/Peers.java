package interlab.causes;

import interlab.practices.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One cell, and what the other laboratories' results on its material lead one to expect of it. */
final class Peers {
    private final Readings cell;
    private final List<Readings> others;
    private final int places;
    private final Band between;
    private final Pooled within;

    Peers(Readings cell, List<Readings> others, int places) {
        this.cell = cell;
        this.others = others;
        this.places = places;
        double least = step() / Math.sqrt(12);
        within = Pooled.of(
                others.stream()
                        .map(other -> new Pooled(other.variance(), other.tests() - 1))
                        .toList(),
                least * least);
        // Averages cannot agree better than repeatability allows (E691 15.6.2).
        between = Band.around(
                others.stream().mapToDouble(Readings::mean).toArray(),
                Math.max(least, within.deviation() / Math.sqrt(cell.size())));
    }

    Readings cell() {
        return cell;
    }

    List<Readings> others() {
        return others;
    }

    /** The decimal places that most laboratories wrote. */
    int places() {
        return places;
    }

    double step() {
        return Math.pow(10, -places);
    }

    Rounding rounding() {
        return new Rounding(places);
    }

    /** For the cell's average. */
    Band between() {
        return between;
    }

    Pooled within() {
        return within;
    }

    /** As {@link #within()}, but of test results where they are averages. */
    Pooled betweenTests() {
        return cell.tests() == cell.size()
                ? within
                : Pooled.of(
                        others.stream()
                                .map(other -> new Pooled(other.testVariance(), other.tests() - 1))
                                .toList(),
                        step() * step() / 12);
    }

    Suspect whole() {
        return new Suspect(this, cell, null, between);
    }

    /** The whole cell against the other laboratories, then each part against the rest, the farthest out first. */
    List<Suspect> suspects() {
        List<Suspect> suspects = new ArrayList<>(List.of(whole()));
        if (within.known()) {
            cell.parts().stream()
                    .sorted(Comparator.comparingDouble(part -> -Math.abs(between.score(part.mean()))))
                    .forEach(part -> {
                        Readings rest = cell.without(part);
                        double deviation = within.deviation() * Math.sqrt(1.0 / part.tests() + 1.0 / rest.tests());
                        if (coherent(rest)) {
                            suspects.add(new Suspect(this, part, rest, new Band(rest.mean(), deviation, within.df())));
                        }
                    });
        }
        return suspects;
    }

    /** Whether these values can serve as a yardstick: they agree with each other or, if only one, with the others. */
    private boolean coherent(Readings rest) {
        return rest.size() == 1
                ? between.fitsLoosely(rest.mean())
                : Chance.ofLargerF(rest.variance() / within.variance(), rest.size() - 1, within.df())
                        > Chance.LOOSE_FIT;
    }
}
