package interlab.cli;

import interlab.cli.settings.PortalSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Anyone who reaches the demo can sign in as anyone, so it has no {@code --host}. */
@Command(name = "demo", description = "Run example studies with one-click roles, on this computer only.")
final class DemoCommand implements Runnable {
    @Mixin
    PortalOptions options = new PortalOptions();

    @Override
    public void run() {
        Address address = Address.resolve(Address.LOOPBACK, options.port);
        new Portal(Mode.DEMO, address, PortalSettings.ofDemo(address.url())).run(options.data);
    }
}
