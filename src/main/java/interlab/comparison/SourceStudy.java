package interlab.comparison;

import interlab.agreement.StudyMeans;
import interlab.documents.Facts;
import interlab.practices.Wording;
import interlab.study.Phase;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * One side of a comparison as it was when its means were taken.
 *
 * @param used the materials that were matched
 * @param unused the names of the others
 * @param digest of all its means, by which a later change shows
 */
public record SourceStudy(
        long studyId,
        int propertyId,
        String title,
        String method,
        String property,
        String unit,
        StudyMeans used,
        List<String> unused,
        String digest) {
    private static final int LABORATORIES = 6;

    static SourceStudy of(Candidate candidate, List<StudyMeans.Mean> used) {
        StudyMeans all = candidate.means();
        return new SourceStudy(
                candidate.study().id(),
                candidate.property().id(),
                candidate.study().title(),
                candidate.design().method().citation(),
                candidate.property().name(),
                candidate.property().unit(),
                new StudyMeans(used, all.reproducibility(), all.convention()),
                all.materials().stream()
                        .filter(mean -> !used.contains(mean))
                        .map(candidate::name)
                        .toList(),
                candidate.digest());
    }

    Study study() {
        return Study.findById(studyId);
    }

    String key() {
        return studyId + "-" + propertyId;
    }

    Facts facts(String side) {
        Study study = study();
        IntSummaryStatistics laboratories = laboratories();
        return Facts.of(
                "Study of method " + side,
                title + study.reportNumber().map(number -> " (" + number + ")").orElse(""),
                "Test method",
                method,
                "Property",
                unit.isEmpty() ? property : property + ", " + unit,
                "Analyzed under",
                study.designation(),
                "Laboratories",
                (laboratories.getMin() == laboratories.getMax() ? "" : laboratories.getMin() + " to ")
                        + laboratories.getMax() + " for each material",
                "Reproducibility",
                used.reproducibility().describe(side),
                "Materials not matched",
                Wording.series(unused));
    }

    List<String> warnings(String side, Plan plan) {
        Study study = study();
        String which = "The study of method " + side;
        List<String> warnings = new ArrayList<>();
        if (Candidate.of(study, propertyId)
                .filter(now -> now.digest().equals(digest))
                .isEmpty()) {
            warnings.add(
                    which
                            + " has changed since its means were taken. The comparison still uses the earlier figures, until the materials are matched again.");
        }
        if (!study.phase().reached(Phase.APPROVED)) {
            warnings.add(which
                    + (study.phase() == Phase.CANCELED
                            ? " has been canceled."
                            : " is not yet approved, so its figures may still change."));
        }
        if (laboratories().getMin() < LABORATORIES) {
            warnings.add(which + " has only " + laboratories().getMin()
                    + " laboratories on a material. D6708 asks for 6 (1.1).");
        }
        if (!unit.equalsIgnoreCase(plan.unit())) {
            warnings.add(which + " is in " + (unit.isEmpty() ? "no unit" : unit) + ", and the comparison in "
                    + (plan.unit().isEmpty() ? "none" : plan.unit()) + ". Nothing was converted.");
        }
        return warnings;
    }

    private IntSummaryStatistics laboratories() {
        return used.materials().stream().mapToInt(StudyMeans.Mean::laboratories).summaryStatistics();
    }
}
