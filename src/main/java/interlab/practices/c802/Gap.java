package interlab.practices.c802;

import interlab.practices.Wording;
import java.util.List;
import java.util.Optional;

/** Why a material lacks a figure, or has one that needs a word. Each reason follows its name and a colon. */
enum Gap {
    NO_RESULTS("there is no numerical result, so nothing can be computed. Obtain retests or exclude the material"),
    ONE_LABORATORY(
            "only one laboratory has usable results, so multilaboratory precision cannot be computed nor variances compared. Obtain results from more laboratories or exclude the material"),
    NO_REPLICATES(
            "no laboratory has more than one usable test result, so there are no variances and no precision. Obtain replicates or exclude the material"),
    SINGLE_RESULTS("a cell with one test result has no variance, and takes no part in Cochran’s and Hartley’s tests"),
    UNTESTED(
            "Cochran’s and Hartley’s tests cannot be made, since they need a design with replicates and two laboratories that have them"),
    IDENTICAL_REPLICATES(
            "the test results are identical within every laboratory, so the single-operator variance is zero and neither ratio of variances exists. Ask for more digits (7.2.2)"),
    ZERO_VARIANCE(
            "a laboratory’s test results are identical, so its variance is zero and there is no Hartley ratio. Check that they are separate tests, reported with enough digits (7.2.2, 7.4.2)"),
    UNBALANCED(
            "the laboratories have unequal numbers of test results, so the unbalanced form of the formulas was used"),
    NEGATIVE_COMPONENT(
            "the between-laboratory component came out negative and is set to zero, so multilaboratory precision equals single-operator precision"),
    ZERO_MEAN("the average is zero, so there is no coefficient of variation");

    final String reason;

    Gap(String reason) {
        this.reason = reason;
    }

    boolean barsStatement() {
        return this == NO_RESULTS || this == ONE_LABORATORY || this == NO_REPLICATES;
    }

    boolean in(Material material) {
        int laboratories = material.cells().size();
        long replicated =
                material.cells().values().stream().filter(cell -> cell.n() > 1).count();
        long flat = material.cells().values().stream()
                .filter(cell -> cell.n() > 1 && cell.sumOfSquares().signum() == 0)
                .count();
        return switch (this) {
            case NO_RESULTS -> laboratories == 0;
            case ONE_LABORATORY -> laboratories == 1;
            case NO_REPLICATES -> laboratories > 0 && replicated == 0;
            case SINGLE_RESULTS -> replicated > 0 && replicated < laboratories;
            case UNTESTED ->
                laboratories > 1 && replicated > 0 && material.cochran().critical() == null;
            case IDENTICAL_REPLICATES -> flat > 0 && flat == replicated;
            case ZERO_VARIANCE -> flat > 0 && flat < replicated;
            case UNBALANCED -> !material.components().anova().balanced();
            case NEGATIVE_COMPONENT -> material.components().negativeComponent();
            case ZERO_MEAN -> material.components().meanIsZero();
        };
    }

    Optional<String> about(List<Material> materials) {
        return Wording.about(materials.stream().filter(this::in).map(Material::name), reason);
    }
}
