package interlab.agreement;

import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Paragraph;
import interlab.documents.Text;
import interlab.statistics.d6708.BetweenMethods;
import interlab.statistics.d6708.Correction;
import interlab.statistics.d6708.LineFit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The conclusion in words. A failed comparison has one too. */
record Findings(Agreement agreement) {
    String headline() {
        return switch (agreement.assessment.outcome()) {
            case A1 -> "The methods agree without a correction";
            case A2 -> "No correction helps, and the methods differ from material to material";
            case A3 -> "The methods agree after a correction";
            case A4 -> "A correction helps, but the methods still differ from material to material";
            case B1 -> "The materials are too alike to compare the methods";
            case B2 -> "The methods are too discordant for one to predict the other";
            case B3, B4 -> "No single limit of agreement holds for all the materials";
        };
    }

    List<Block> statement() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.of("Methods X and Y were compared by ASTM D6708-16 on "
                + agreement.inputs.means().size() + " materials, with means by X from " + agreement.range() + ". "
                + reason()));
        if (agreement.passed()) {
            LineFit line = agreement.assessment.chosen().orElseThrow();
            blocks.add(Facts.of(
                    "Outcome", agreement.outcome() + ": " + headline(),
                    "Correction", "Class " + line.correction().code() + ", " + name(line.correction()),
                    "Predicted result", agreement.digits.equation(line)));
            practicalConcern().ifPresent(text -> blocks.add(Paragraph.of(text)));
            agreement.between.ifPresent(between -> blocks.addAll(reproducibility(between)));
        } else {
            blocks.add(
                    Paragraph.of(
                            "The practice’s code for this outcome is " + agreement.outcome()
                                    + ". No correction and no between-methods reproducibility can be stated, and a result of one method should not be used to predict the other."));
        }
        return blocks;
    }

    static String name(Correction correction) {
        return switch (correction) {
            case NONE -> "none";
            case CONSTANT -> "constant";
            case PROPORTIONAL -> "proportional";
            case LINEAR -> "linear";
        };
    }

    private String reason() {
        String random =
                " Biases that depend on the material remain. They behave as random, and the between-methods reproducibility allows for them.";
        String none = " No bias that depends on the material was found.";
        return switch (agreement.assessment.outcome()) {
            case A1 -> "No correction improves their agreement significantly." + none;
            case A2 -> "No correction improves their agreement significantly." + random;
            case A3 -> "The correction below improves their agreement." + none;
            case A4 -> "The correction below improves their agreement." + random;
            case B1 ->
                blunt()
                        + " tell these materials apart. A comparison needs a wider range of levels, or more precise means.";
            case B2 ->
                "Their means do not follow each other closely enough. Check that the materials are matched correctly, and that both methods measure the same property.";
            case B3 ->
                "There are biases that depend on the material, and they do not behave as random. The materials with the largest residuals may be of a kind on which the methods differ.";
            case B4 ->
                "The differences are no larger than measurement error explains, but they are not normally distributed. On some materials the methods may not measure the same thing.";
        };
    }

    private String blunt() {
        boolean x = agreement.assessment.x().test().significant();
        return x == agreement.assessment.y().test().significant()
                ? "Neither method can"
                : "Method " + (x ? "Y" : "X") + " cannot";
    }

    private Optional<String> practicalConcern() {
        Double threshold = agreement.inputs.practicalBias();
        if (threshold == null || agreement.assessment.chosen().orElseThrow().correction() == Correction.NONE) {
            return Optional.empty();
        }
        Digits digits = agreement.digits;
        double largest = agreement.largestCorrection().orElseThrow();
        return Optional.of("Within the range studied, the correction changes a result by up to "
                + digits.withUnit(digits.y().show(largest))
                + ". The smallest bias of practical concern was set at " + digits.withUnit(Typed.show(threshold))
                + ", so the correction "
                + (largest < threshold
                        ? "is too small to matter in practice. The interval below still assumes that it is applied."
                        : "matters in practice."));
    }

    private List<Block> reproducibility(BetweenMethods between) {
        double half = between.inflation() / 2;
        String formula =
                "R_{XY} = √(" + factor(half * between.line().b(), between.line().b()) + "·R_{X}² + " + factor(half, 1)
                        + "·R_{Y}²), where R_{X} = " + between.x().formula("X") + " and R_{Y} = "
                        + between.y().formula("Ŷ");
        String meaning =
                "It applies to one result by each method on the same material, from different laboratories. About 19 times in 20, the result by Y lies within Ŷ ± R_{XY}."
                        + (between.inflation() > 1
                                ? " Because of the biases that depend on the material, this is approximate."
                                : "")
                        + " It holds only for materials like those studied.";
        return List.of(
                new Paragraph(
                        Text.notation("The between-methods reproducibility is\n" + formula + "."), Paragraph.Tone.BODY),
                new Paragraph(Text.notation(meaning), Paragraph.Tone.BODY),
                new Exhibits(agreement).acrossTheRange());
    }

    /** In decimals, because the square of an extreme slope does not fit a double. */
    private static String factor(double one, double other) {
        return BigDecimal.valueOf(one)
                .multiply(BigDecimal.valueOf(other), new MathContext(4, RoundingMode.HALF_EVEN))
                .stripTrailingZeros()
                .toString();
    }
}
