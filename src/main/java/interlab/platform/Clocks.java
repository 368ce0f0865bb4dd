package interlab.platform;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

@Singleton
final class Clocks {
    @Produces
    @DefaultBean
    Clock clock() {
        return Clock.systemUTC();
    }
}
