package interlab.cli.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import interlab.cli.database.StartupException;
import interlab.platform.Digests;
import interlab.platform.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** A backup that has been read through once and found whole, before any target is touched. */
public final class BackupFile implements AutoCloseable {
    private final ZipFile zip;
    private final Inventory inventory;

    private BackupFile(ZipFile zip, Inventory inventory) {
        this.zip = zip;
        this.inventory = inventory;
    }

    public static BackupFile open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StartupException(file
                    + (Files.exists(file)
                            ? " is a folder. Name the backup itself."
                            : " does not exist. Check its name and folder."));
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(file.toFile());
            BackupFile backup = new BackupFile(zip, read(file, zip));
            for (Inventory.Table table : backup.inventory.tables()) {
                backup.verify(table);
            }
            zip = null;
            return backup;
        } catch (StartupException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new StartupException(
                    file
                            + " is cut short, damaged or no backup of Interlab's, so nothing was restored. Use another copy of it.",
                    e);
        } finally {
            IOUtils.closeQuietly(zip);
        }
    }

    static boolean isOne(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Inventory.ENTRY) != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static Inventory read(Path file, ZipFile zip) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(Inventory.ENTRY))) {
            byte[] json = in.readNBytes(1 << 20);
            CRC32 checksum = new CRC32();
            checksum.update(json);
            if (checksum.getValue() != zip.getEntry(Inventory.ENTRY).getCrc()) {
                throw new IOException("The inventory is damaged");
            } else if (new ObjectMapper().readTree(json).path("format").asInt() > Inventory.FORMAT) {
                throw new StartupException(
                        file + " was made by a later version of Interlab. Restore it with that version.");
            }
            return Json.read(new String(json, StandardCharsets.UTF_8), Inventory.class);
        }
    }

    private void verify(Inventory.Table table) throws IOException {
        MessageDigest digest = Digests.sha256();
        try (InputStream in = new DigestInputStream(rows(table), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(table.sha256())) {
            throw new IOException("The table " + table.name() + " is damaged");
        }
    }

    InputStream rows(Inventory.Table table) throws IOException {
        return zip.getInputStream(zip.getEntry(table.entry()));
    }

    public Inventory inventory() {
        return inventory;
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip);
    }
}
