package interlab.platform;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;

@Singleton
final class Clocks {
    /** Read past the configuration, so that no environment variable or file of settings can move the time. */
    private static final String SHIFT_FOR_TESTS = "interlab.test.clock-shift-file";

    @Produces
    @DefaultBean
    Clock clock() {
        String file = System.getProperty(SHIFT_FOR_TESTS);
        return file == null ? Clock.systemUTC() : shiftedBy(Path.of(file)).withZone(ZoneOffset.UTC);
    }

    /** The tests run the portal in a process of its own, and move its time by writing a duration to the file. */
    private static InstantSource shiftedBy(Path file) {
        return () -> {
            try {
                return Instant.now().plus(Duration.parse(Files.readString(file)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
