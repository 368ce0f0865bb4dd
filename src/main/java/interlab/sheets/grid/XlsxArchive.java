package interlab.sheets.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;

/** The ZIP around an XLSX workbook. POI's own package would unpack all of it into memory. */
final class XlsxArchive implements AutoCloseable {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long unpacked;

    XlsxArchive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            entries.put(entry.getName().replace('\\', '/'), entry);
        }
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    /** Why an archive without a workbook in it is refused. */
    UnreadableFileException refusal() {
        if (has("content.xml")) {
            return UnreadableFileException.otherFormat("an OpenDocument file (.ods)");
        } else if (has("xl/workbook.bin")) {
            return UnreadableFileException.otherFormat("a binary workbook (.xlsb)");
        } else if (has("Index/Document.iwa")) {
            return UnreadableFileException.otherFormat("a Numbers document");
        }
        return UnreadableFileException.notASheet(has("word/document.xml") ? "a Word document" : "a ZIP archive");
    }

    XmlPart open(String name) throws IOException, XMLStreamException {
        unpacked += entry(name).getSize();
        refuseAbove(unpacked);
        return new XmlPart(stream(name));
    }

    /** Opens a sheet that has been tallied, so its size is known to be within the bound. */
    XmlPart peek(String name) throws IOException, XMLStreamException {
        return new XmlPart(stream(name));
    }

    /** Unpacks the sheets and counts their values, which takes a fraction of the time that parsing them does. */
    List<XlsxTally.Top> refuseExcess(List<String> sheets, XlsxTally tally) throws IOException {
        refuseAbove(unpacked
                + sheets.stream().mapToLong(name -> entry(name).getSize()).sum());
        List<XlsxTally.Top> tops = new ArrayList<>();
        for (String sheet : sheets) {
            try (InputStream in = stream(sheet)) {
                tops.add(tally.count(in));
            }
        }
        return tops;
    }

    private static void refuseAbove(long size) {
        if (size < 0 || size > Budget.MAX_UNPACKED_BYTES) {
            throw new UnreadableFileException("The workbook unpacks to more than 300 MB, which is the limit."
                    + " Copy only the table of results into a new file, or save it as .csv.");
        }
    }

    /**
     * Ends at the declared size, so that the bound holds for an archive that understates it. A changed digit would
     * still parse, so the checksum is verified at that end.
     */
    private InputStream stream(String name) throws IOException {
        ZipArchiveEntry entry = entry(name);
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
        return ChecksumInputStream.builder()
                .setInputStream(bounded)
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(entry.getSize())
                .get();
    }

    private ZipArchiveEntry entry(String name) {
        ZipArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw UnreadableFileException.damaged();
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
