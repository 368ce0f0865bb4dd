package interlab.cli.analyze;

import interlab.agreement.Reproducibility;
import interlab.agreement.Typed;
import interlab.statistics.Limit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The numeric options of a comparison. Java's own parsing would let NaN and Infinity in. */
final class Numbers {
    private Numbers() {}

    static final class Df implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Typed.number(text)
                    .filter(df -> df >= 1 && df <= Reproducibility.MAX_DF && df == Math.rint(df))
                    .orElseThrow(() -> not(text, "a whole number from 1 to " + Reproducibility.MAX_DF))
                    .intValue();
        }
    }

    static final class Level implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Typed.number(text).orElseThrow(() -> not(text, "a number such as 12.5"));
        }
    }

    static final class Size implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Typed.number(text)
                    .filter(size -> size >= 0)
                    .orElseThrow(() -> not(text, "a number of zero or more, such as 0.5"));
        }
    }

    static final class PowerLaw implements ITypeConverter<Limit> {
        @Override
        public Limit convert(String text) {
            String[] terms = text.split(",", -1);
            return Typed.number(terms[0])
                    .filter(coefficient -> coefficient > 0 && terms.length == 2)
                    .flatMap(
                            coefficient -> Typed.exponent(terms[1]).map(exponent -> Limit.power(coefficient, exponent)))
                    .orElseThrow(
                            () -> not(text, "C,P with C above zero and P from -10 to 10, such as 0.28,0.5 or 1.2,0"));
        }
    }

    private static TypeConversionException not(String text, String wanted) {
        return new TypeConversionException("'" + text + "' is not " + wanted);
    }
}
