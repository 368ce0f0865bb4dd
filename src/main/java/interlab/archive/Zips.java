package interlab.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

final class Zips {
    private static final int MOST_BYTES = 400 * 1024 * 1024;
    private static final int MOST_FILES = 200;

    /** What a file manager adds when an archive is unpacked and packed again. */
    private static final Pattern LITTER = Pattern.compile("(^|.*/)(__MACOSX/.*|\\.DS_Store|Thumbs\\.db)");

    private Zips() {}

    static byte[] pack(Map<String, byte[]> files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** By name, without the folder that holds the manifest. */
    static Map<String, byte[]> unpack(Path archive) throws UnreadableArchiveException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            int left = MOST_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.isDirectory() || LITTER.matcher(entry.getName()).matches()) {
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = in.readNBytes(left + 1);
                    left -= content.length;
                    if (left < 0 || files.size() == MOST_FILES) {
                        throw new UnreadableArchiveException(
                                "holds far more than a study’s archive does. Download it again from the study’s Report page.");
                    } else if (files.put(entry.getName(), content) != null) {
                        throw new UnreadableArchiveException(
                                "holds two files called " + entry.getName() + ", so it has been altered.");
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UnreadableArchiveException(
                    "is no ZIP file, or is damaged. Download it again from the study’s Report page.", e);
        }
        String folder = files.keySet().stream()
                .filter(name -> ("/" + name).endsWith("/" + Contents.MANIFEST))
                .min(Comparator.comparingInt(String::length))
                .map(name -> name.substring(0, name.length() - Contents.MANIFEST.length()))
                .orElse("");
        Map<String, byte[]> inFolder = new TreeMap<>();
        files.forEach((name, content) ->
                inFolder.put(name.startsWith(folder) ? name.substring(folder.length()) : "../" + name, content));
        return inFolder;
    }
}
