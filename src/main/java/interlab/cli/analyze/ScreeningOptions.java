package interlab.cli.analyze;

import interlab.practices.Judgment;
import interlab.practices.Practice;
import interlab.practices.PropertyData;
import interlab.practices.Scales;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The options for a practice that transforms results and rejects outliers in sequence. */
final class ScreeningOptions {
    /** To the one spelling, and "auto" to the empty one. */
    static final class Spec implements ITypeConverter<String> {
        @Override
        public String convert(String spec) {
            try {
                return spec.equalsIgnoreCase("auto") ? "" : Scales.spelled(spec);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    @Option(
            names = "--transform",
            paramLabel = "SPEC",
            converter = Spec.class,
            description =
                    "For d6300: auto (the default), none, log[:B0], power:B[:B0], arcsin:B, logistic:B or arctan:B. B may be a fraction such as 2/3.")
    private String common = "";

    @Option(
            names = "--transform-repeatability",
            paramLabel = "SPEC",
            converter = Spec.class,
            description = "For d6300: a separate transformation for r. --transform then serves R.")
    private String repeatability = "";

    @Option(names = "--keep-outliers", description = "For d6300: run the outlier tests, and reject nothing.")
    private boolean keepOutliers;

    void requireFit(Practice practice, CommandSpec command) {
        for (String option : List.of("--transform", "--transform-repeatability", "--keep-outliers")) {
            if (!practice.traits().screening()
                    && command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new ParameterException(
                        command.commandLine(),
                        practice.id() + " neither transforms nor rejects results, so it takes no " + option
                                + ". Leave the option out.");
            }
        }
    }

    PropertyData applyTo(PropertyData property) {
        return property.with(
                property.setting().with(Judgment.of(new Scales(common, repeatability, ""), !keepOutliers)));
    }
}
