package interlab.practices.c802;

import interlab.practices.Wording;
import interlab.statistics.c802.Constancy;
import interlab.statistics.c802.Indexes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways to make one pair of indexes of several materials' (8.4.2, 8.4.3, 8.4.5). */
enum Form {
    CONSTANT_SD(
            "constant-sd",
            "Constant standard deviation",
            "Fits when the standard deviations are about the same at every level (8.4.2)."),
    CONSTANT_CV(
            "constant-cv",
            "Constant coefficient of variation",
            "Fits when the standard deviations grow in proportion to the level (8.4.3)."),
    MAXIMUM_SD(
            "maximum-sd",
            "Maximum standard deviation",
            "A last resort for irregular standard deviations, and too lenient at most levels (8.4.5)."),
    MAXIMUM_CV(
            "maximum-cv",
            "Maximum coefficient of variation",
            "A last resort for irregular coefficients, and too lenient at most levels (8.4.5).");

    final String key;
    final String label;
    final String fits;

    Form(String key, String label, String fits) {
        this.key = key;
        this.label = label;
        this.fits = fits;
    }

    static Optional<Form> byKey(String key) {
        return Stream.of(values()).filter(form -> form.key.equals(key)).findFirst();
    }

    /** The constant form whose figures vary less over the materials; the deviation when they tie. */
    static Form steadier(List<Material> materials) {
        boolean proportional = CONSTANT_CV.misfit(materials).isEmpty()
                && CONSTANT_CV.scatter(materials) < CONSTANT_SD.scatter(materials);
        return proportional ? CONSTANT_CV : CONSTANT_SD;
    }

    boolean relative() {
        return this == CONSTANT_CV || this == MAXIMUM_CV;
    }

    boolean maximum() {
        return this == MAXIMUM_SD || this == MAXIMUM_CV;
    }

    /** "1s", "d2s%", "1s% max". */
    String symbol(String index) {
        return index + (relative() ? "%" : "") + (maximum() ? " max" : "");
    }

    List<Indexes> ofEach(List<Material> materials) {
        return materials.stream()
                .map(Material::components)
                .map(each -> relative() ? each.coefficients() : each.deviations())
                .toList();
    }

    double scatter(List<Material> materials) {
        return Constancy.scatter(ofEach(materials));
    }

    Indexes indexes(List<Material> materials) {
        if (misfit(materials).isPresent()) {
            return Indexes.NONE;
        }
        return switch (this) {
            case CONSTANT_SD -> Indexes.pooled(ofEach(materials));
            case CONSTANT_CV -> Indexes.mean(ofEach(materials));
            case MAXIMUM_SD, MAXIMUM_CV -> Indexes.maximum(ofEach(materials));
        };
    }

    /** Why these materials, which all have an average, cannot take this form. */
    Optional<String> misfit(List<Material> materials) {
        if (!relative()) {
            return Optional.empty();
        }
        String remedy = "Choose a form that states a standard deviation";
        Optional<String> atZero = Wording.about(
                materials.stream()
                        .filter(material -> material.components().meanIsZero())
                        .map(Material::name),
                "the average is zero, so there is no coefficient of variation. " + remedy);
        if (atZero.isEmpty()
                && materials.stream()
                                .map(material -> material.level().signum())
                                .distinct()
                                .count()
                        > 1) {
            return Optional.of(
                    "The averages lie on both sides of zero, where a coefficient of variation has no meaning. " + remedy
                            + ".");
        }
        return atZero;
    }
}
