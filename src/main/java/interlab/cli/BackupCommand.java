package interlab.cli;

import interlab.cli.backup.Backup;
import interlab.cli.backup.Inventory;
import interlab.cli.database.Database;
import interlab.cli.settings.DatabaseSettings;
import interlab.cli.settings.Environment;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Copy everything into one file. The portal may be running.",
        footer = "%nWith INTERLAB_DB_URL set, it copies that database.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BackupCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Where the backup goes. An earlier backup of that name is replaced.")
    private Path file;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    HelpOption help = new HelpOption();

    @Override
    public void run() {
        Optional<Database> external = DatabaseSettings.of(new Environment(System.getenv()));
        Mode mode = external.isPresent() ? Mode.PORTAL : Mode.of(data.directory(Mode.PORTAL));
        try (Storage storage = Storage.share(external, data, mode)) {
            Inventory inventory = Backup.take(storage.database(), mode == Mode.DEMO, file.toAbsolutePath());
            spec.commandLine()
                    .getOut()
                    .println("Backed up " + inventory.summary() + " to " + file
                            + ". It joins codes to names, so keep it safe.");
        }
    }
}
