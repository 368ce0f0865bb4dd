package interlab.cli;

import interlab.cli.database.StartupException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            converter = DirectoryName.class,
            description = "The directory that holds all data (default: under interlab in your own data folder).")
    @Nullable
    Path data;

    Path directory(Mode mode) {
        return data == null ? mode.defaultDirectory() : data.toAbsolutePath();
    }

    void refuseWithExternalDatabase() {
        if (data != null) {
            throw new StartupException(
                    "INTERLAB_DB_URL names an external database, and --data an embedded one. Leave one of them out.");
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
