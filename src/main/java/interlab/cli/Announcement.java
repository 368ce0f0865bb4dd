package interlab.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;

/** Tells whoever started the portal where it is. Quarkus runs this bean once it listens. */
public class Announcement implements QuarkusApplication {
    @Override
    public int run(String... args) {
        String url = System.getProperty("interlab.url");
        System.out.println(
                Boolean.getBoolean("interlab.demo")
                        ? "The Interlab demo is ready at " + url + "/demo"
                        : "Interlab is ready at " + url);
        Quarkus.waitForExit();
        return 0;
    }
}
