package interlab.platform;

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
