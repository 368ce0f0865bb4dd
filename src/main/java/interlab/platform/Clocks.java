package interlab.platform;

import jakarta.inject.Singleton;
import java.time.Clock;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;

@Singleton
final class Clocks {
    @Produces
    @DefaultBean
    Clock clock() {
        return Clock.systemUTC();
    }
}
