package interlab.practices.c802;

import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.StatementForm;
import interlab.practices.StatementForm.Offer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms of statement with what each would give. Groups and maxima are never suggested (Note 7, 8.4.5). */
record Offers(Study study) {
    private static final int FEWEST_IN_A_GROUP = 2;
    private static final BigDecimal FIVE = BigDecimal.valueOf(5);

    List<Offer> all() {
        return List.of(
                offer(Form.CONSTANT_SD),
                offer(Form.CONSTANT_CV),
                new Offer(StatementForm.GROUPS, "Separate groups", groupsHint(), false, false),
                offer(Form.MAXIMUM_SD),
                offer(Form.MAXIMUM_CV));
    }

    Table table() {
        Form suggested = Form.steadier(study.measured());
        List<List<Entry>> rows = Stream.of(Form.values())
                .map(this::whole)
                .map(band -> Table.row(
                        band.form().label + (band.form() == suggested ? " (suggested)" : ""),
                        band.form().symbol("1s"),
                        band.show(band.indexes().singleOperator(), study),
                        band.show(band.indexes().multilaboratory(), study)))
                .toList();
        return new Table(
                study.caption("What each form of statement would give"),
                List.of(
                        Column.words("Form"),
                        Column.words("Index"),
                        Column.figures("Single-operator"),
                        Column.figures("Multilaboratory")),
                rows,
                Stream.concat(
                                Stream.of(
                                        "The suggestion is the constant form whose figures vary less between the materials."),
                                Stream.concat(Form.CONSTANT_CV.misfit(study.measured()).stream(), bestSplit().stream()))
                        .map(Text::plain)
                        .toList());
    }

    private Band whole(Form form) {
        return new Band(form, null, null, study.measured());
    }

    private Offer offer(Form form) {
        Band band = whole(form);
        String outcome = form.misfit(band.materials())
                .orElseGet(() -> band.indexes().singleOperator() == null
                        ? "These data give no figures for it."
                        : "Here it gives a " + form.symbol("1s") + " of " + band.figures(study) + ".");
        return new Offer(
                form.key,
                form.label,
                form.fits + " " + outcome,
                form == Form.steadier(band.materials()),
                !form.maximum());
    }

    private String groupsHint() {
        return "Fits when the materials fall into ranges of level, each with a constant deviation or coefficient (8.4.4). "
                + bestSplit().orElse("Here there are too few levels with figures to give two groups of two materials.");
    }

    /** The two groups within which the figures vary least. */
    private Optional<String> bestSplit() {
        List<Material> materials = study.measured().stream()
                .filter(material -> material.components().multilaboratoryVariance() != null)
                .toList();
        return IntStream.rangeClosed(FEWEST_IN_A_GROUP, materials.size() - FEWEST_IN_A_GROUP)
                .filter(i ->
                        materials.get(i - 1).level().compareTo(materials.get(i).level()) < 0)
                .mapToObj(i -> split(materials.subList(0, i), materials.subList(i, materials.size())))
                .min(Comparator.comparingDouble(bands -> bands.stream()
                        .mapToDouble(band -> band.form().scatter(band.materials()))
                        .sum()))
                .map(bands -> "The two groups that fit best: " + describe(bands.get(0)) + " " + describe(bands.get(1)));
    }

    private String describe(Band band) {
        return band.title(study) + ", " + band.form().label.toLowerCase(Locale.ROOT) + ", " + band.figures(study) + ".";
    }

    private static List<Band> split(List<Material> lower, List<Material> upper) {
        BigDecimal boundary =
                roundBetween(lower.get(lower.size() - 1).level(), upper.get(0).level());
        return List.of(
                new Band(Form.steadier(lower), null, boundary, lower),
                new Band(Form.steadier(upper), boundary, null, upper));
    }

    /** The middle of the gap, rounded to the largest step of 1 or 5 times a power of ten that is narrower than it. */
    private static BigDecimal roundBetween(BigDecimal low, BigDecimal high) {
        BigDecimal gap = high.subtract(low).multiply(new BigDecimal("0.99"));
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(gap.precision() - gap.scale() - 1);
        BigDecimal step = power.multiply(FIVE).compareTo(gap) < 0 ? power.multiply(FIVE) : power;
        return low.add(high)
                .divide(step.add(step), 0, RoundingMode.HALF_EVEN)
                .multiply(step)
                .stripTrailingZeros();
    }
}
