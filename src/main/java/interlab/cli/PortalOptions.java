package interlab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--data",
            paramLabel = "DIR",
            converter = DirectoryName.class,
            description = "The directory that holds all data (default: under interlab in your own data folder).")
    @Nullable
    Path data;

    @Mixin
    HelpOption help = new HelpOption();

    Path directory(Mode mode) {
        return data == null ? mode.defaultDirectory() : data.toAbsolutePath();
    }

    static final class PortNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9][0-9]{0,4}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a number from 1 to 65535");
            }
            return Integer.valueOf(text);
        }
    }

    static final class DirectoryName implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            // An unset shell variable would otherwise mean the current directory.
            if (text.isBlank()) {
                throw new TypeConversionException("the name is empty");
            }
            return Path.of(text);
        }
    }
}
