package interlab.cli;

import interlab.accounts.FirstAdministrator;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;

/** Tells whoever started the portal where it is. Quarkus runs this bean once it listens. */
public class Announcement implements QuarkusApplication {
    @Override
    public int run(String... args) {
        String url = System.getProperty("interlab.url");
        // Before the line that says "ready", so that whoever waits for that line has the link.
        Arc.container()
                .instance(FirstAdministrator.class)
                .get()
                .setupPath()
                .ifPresent(
                        path -> System.out.println("Create the administrator with this one-time link: " + url + path));
        System.out.println(
                Boolean.getBoolean("interlab.demo")
                        ? "The Interlab demo is ready at " + url + "/demo"
                        : "Interlab is ready at " + url);
        Quarkus.waitForExit();
        return 0;
    }
}
