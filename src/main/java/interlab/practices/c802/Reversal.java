package interlab.practices.c802;

import interlab.practices.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A laboratory that finds less in one material than in another which the study ranks below it (8.2.3). */
record Reversal(String laboratory, String lower, String higher) {
    /** Compares neighbors only: a laboratory that has any two materials out of order has two neighbors so. */
    static List<Reversal> in(Study study) {
        Map<String, Material> previous = new HashMap<>();
        List<Reversal> reversals = new ArrayList<>();
        for (Material material : study.materials()) {
            material.cells().forEach((laboratory, cell) -> {
                Material lower = previous.put(laboratory, material);
                if (lower != null
                        && lower.level().compareTo(material.level()) < 0
                        && cell.mean().compareTo(Objects.requireNonNull(lower.mean(laboratory))) < 0) {
                    reversals.add(new Reversal(laboratory, lower.name(), material.name()));
                }
            });
        }
        reversals.sort(Comparator.comparing(Reversal::laboratory, NaturalOrder.INSTANCE));
        return reversals;
    }
}
