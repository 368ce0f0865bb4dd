package interlab.cli;

import interlab.cli.backup.BackupFile;
import interlab.cli.backup.Inventory;
import interlab.cli.backup.Restore;
import interlab.cli.database.Database;
import interlab.cli.database.StartupException;
import interlab.cli.settings.DatabaseSettings;
import interlab.cli.settings.Environment;
import interlab.platform.Words;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Bring a backup back into a new directory or an empty database.",
        footer = "%nWith INTERLAB_DB_URL set, it restores into that database.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A backup by this version of Interlab or an earlier one.")
    private Path file;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    HelpOption help = new HelpOption();

    @Override
    public void run() {
        Optional<Database> external = DatabaseSettings.of(new Environment(System.getenv()));
        try (BackupFile backup = BackupFile.open(file)) {
            Inventory inventory = backup.inventory();
            if (inventory.demo() && external.isPresent()) {
                throw new StartupException(file
                        + " is a backup of the demo, which runs only on the embedded database. Unset INTERLAB_DB_URL.");
            }
            try (Storage storage = Storage.open(external, data, inventory.demo() ? Mode.DEMO : Mode.PORTAL)) {
                Restore.into(storage.database(), backup);
            }
            spec.commandLine()
                    .getOut()
                    .println("Restored " + inventory.summary() + ", as of "
                            + Words.time(inventory.takenAt(), ZoneId.of("UTC")) + ". Start it with: interlab "
                            + (inventory.demo() ? "demo" : "serve")
                            + (data.data == null ? "" : " --data " + data.data));
        }
    }
}
