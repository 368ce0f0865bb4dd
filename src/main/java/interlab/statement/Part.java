package interlab.statement;

import interlab.practices.StatementProse;
import java.util.Locale;
import java.util.function.Function;

/** The paragraphs of a statement. */
public enum Part {
    BASIS,
    REPEATABILITY,
    REPRODUCIBILITY,
    CAUTION,
    BIAS;

    static StatementProse compose(Function<Part, String> text) {
        return new StatementProse(
                text.apply(BASIS),
                text.apply(REPEATABILITY),
                text.apply(REPRODUCIBILITY),
                text.apply(CAUTION),
                text.apply(BIAS));
    }

    public String of(StatementProse prose) {
        return switch (this) {
            case BASIS -> prose.basis();
            case REPEATABILITY -> prose.repeatability();
            case REPRODUCIBILITY -> prose.reproducibility();
            case CAUTION -> prose.caution();
            case BIAS -> prose.bias();
        };
    }

    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }
}
