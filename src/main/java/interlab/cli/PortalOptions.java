package interlab.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that {@code serve} and {@code demo} share. */
final class PortalOptions {
    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortNumber.class,
            description = "The port to listen on (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    HelpOption help = new HelpOption();

    static final class PortNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9][0-9]{0,4}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a number from 1 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
