package interlab.cli;

import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Run the real portal.",
        footer = "%nSet INTERLAB_URL to the address that people use, if it is not http://H:N.")
final class ServeCommand implements Runnable {
    @Mixin
    PortalOptions options = new PortalOptions();

    @Option(names = "--host", paramLabel = "H", description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    String host = Address.LOOPBACK;

    @Override
    public void run() {
        Address address = Address.resolve(host, options.port);
        String url = configuredUrl().orElse(address.url());
        new Portal(Mode.PORTAL, address, url).run(options.directory(Mode.PORTAL));
    }

    private static Optional<String> configuredUrl() {
        String setting = System.getenv().getOrDefault("INTERLAB_URL", "");
        Optional<String> url = PublicUrl.parse(setting);
        if (url.isEmpty() && !setting.isBlank()) {
            System.err.println("interlab: Ignoring INTERLAB_URL, which is not like https://interlab.example.org.");
        }
        return url;
    }
}
