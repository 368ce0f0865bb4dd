package interlab.practices.c802;

import interlab.statistics.c802.Indexes;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The materials that share one pair of indexes: all of them, or a group (8.4.4).
 *
 * @param from the lowest average that belongs to it; null for no bound
 * @param below the average at which the next group begins; null for no bound
 * @param materials by rising average
 */
record Band(Form form, @Nullable BigDecimal from, @Nullable BigDecimal below, List<Material> materials) {
    static Band within(Form form, @Nullable BigDecimal from, @Nullable BigDecimal below, List<Material> all) {
        return new Band(
                form,
                from,
                below,
                all.stream()
                        .filter(material -> from == null || material.level().compareTo(from) >= 0)
                        .filter(material -> below == null || material.level().compareTo(below) < 0)
                        .toList());
    }

    Indexes indexes() {
        return form.indexes(materials);
    }

    /** "Below 2500 psi". */
    String title(Study study) {
        if (from == null) {
            return below == null ? "All levels studied" : "Below " + study.quantity(below.toPlainString());
        }
        return below == null
                ? study.quantity(from.toPlainString()) + " and above"
                : from.toPlainString() + " to below " + study.quantity(below.toPlainString());
    }

    /** "single-operator 3.77 % and multilaboratory 8.73 %". */
    String figures(Study study) {
        Indexes indexes = indexes();
        return "single-operator " + show(indexes.singleOperator(), study) + " and multilaboratory "
                + show(indexes.multilaboratory(), study);
    }

    String show(@Nullable BigDecimal index, Study study) {
        String figure = study.places().index(form).show(index);
        if (index == null) {
            return figure;
        }
        return form.relative() ? figure + " %" : study.quantity(figure);
    }
}
