package interlab.cli;

import interlab.cli.settings.Environment;
import interlab.cli.settings.PortalSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Run the real portal.",
        footer =
                "%nThe public address, the database, mail and Keycloak are set by INTERLAB_ variables: see docs/operations.md.")
final class ServeCommand implements Runnable {
    @Mixin
    PortalOptions options = new PortalOptions();

    @Option(names = "--host", paramLabel = "H", description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    String host = Address.LOOPBACK;

    @Override
    public void run() {
        Address address = Address.resolve(host, options.port);
        Environment environment = new Environment(System.getenv());
        PortalSettings settings = PortalSettings.of(environment, address.url());
        environment
                .unread()
                .forEach(name ->
                        System.err.println("interlab: Ignoring " + name + ", which is no setting of Interlab's."));
        new Portal(Mode.PORTAL, address, settings).run(options.data);
    }
}
