package interlab.practices.c802;

import interlab.practices.Datum;
import interlab.practices.MaterialData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.Cell;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a property stands against the 1 % rule (7.6). A laboratory or material that is excluded as a whole has left the
 * study, and is not missed.
 *
 * @param replicates n of the design
 * @param missing test results that were not reported, were excluded or are qualified
 * @param thinCells cells that are empty or lack more than one test result
 */
record MissingData(int replicates, long expected, long missing, long thinCells) {
    /** Takes the test results of the materials that are still in the study. */
    static MissingData of(List<MaterialData> materials, int asked) {
        int n = asked > 0 ? asked : usualSize(materials);
        long laboratories = materials.stream()
                .flatMap(MaterialData::results)
                .filter(result -> !result.excluded())
                .map(Datum::laboratory)
                .distinct()
                .count();
        long cells = laboratories * materials.size();
        List<Cell> filled = materials.stream()
                .flatMap(material -> material.cells().stream())
                .toList();
        long present = filled.stream().mapToLong(cell -> Math.min(n, cell.n())).sum();
        long sound = filled.stream().filter(cell -> cell.n() >= n - 1).count();
        return new MissingData(n, cells * n, cells * n - present, cells - sound);
    }

    /** The commonest number of reported results in a cell; of two as common, the larger. */
    private static int usualSize(List<MaterialData> materials) {
        Map<Integer, Long> cells = materials.stream()
                .flatMap(material -> material.byLaboratory().values().stream())
                .collect(Collectors.groupingBy(List::size, Collectors.counting()));
        return cells.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    boolean tolerable() {
        return missing * 100 <= expected && thinCells == 0;
    }

    Optional<String> warning() {
        if (missing == 0) {
            return Optional.empty();
        }
        String state =
                missing + " of " + expected + " test results (" + new Rounding(2).show(100.0 * missing / expected)
                        + " %) " + (missing == 1 ? "is" : "are") + " missing or excluded";
        if (tolerable()) {
            return Optional.of(
                    state
                            + ". That is within 1 %, so a short cell’s average and variance count as though it were full (7.6).");
        }
        if (thinCells > 0) {
            state += ", and " + Wording.count(thinCells, "cell is empty or lacks", "cells are empty or lack")
                    + " more than one";
        }
        return Optional.of(
                state
                        + ". The practice tolerates 1 %, and one to a cell, so retests are due (7.6). Without them, the figures rest on the results that remain.");
    }
}
