package interlab.cli.analyze;

import interlab.cli.analyze.AnalyzeCommand.Format;
import interlab.practices.Practice;
import interlab.practices.Practices;
import interlab.sheets.DecimalMark;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An option that takes one of a few words. Any other is wrong usage, and the message lists the words. */
abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
    static final class OfPractice extends Choices<Practice> {
        OfPractice() {
            super(Practices.all(), Practice::id);
        }
    }

    static final class OfFormat extends Choices<Format> {
        OfFormat() {
            super(List.of(Format.values()), Format::name);
        }
    }

    static final class OfDecimalMark extends Choices<DecimalMark> {
        OfDecimalMark() {
            super(List.of(DecimalMark.POINT, DecimalMark.COMMA), DecimalMark::name);
        }
    }

    private final List<T> values;
    private final List<String> words;

    Choices(List<T> values, Function<T, String> word) {
        this.values = values;
        words = values.stream().map(word).map(Choices::lowerCase).toList();
    }

    @Override
    public T convert(String word) {
        int index = words.indexOf(lowerCase(word));
        if (index < 0) {
            throw new TypeConversionException(
                    "'" + word + "' is not available. Available: " + String.join(", ", words));
        }
        return values.get(index);
    }

    @Override
    public Iterator<String> iterator() {
        return words.iterator();
    }

    private static String lowerCase(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
