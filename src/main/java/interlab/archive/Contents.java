package interlab.archive;

import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.platform.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The files of an archive apart from the report and the manifest. The report prints their digests, which is what ties
 * them to it: a manifest alone could be written again by whoever changed a file.
 */
public record Contents(Map<String, byte[]> files) {
    static final String REPORT = "report.pdf";
    static final String MANIFEST = "manifest.json";
    static final String README = "README.txt";
    static final String HEADING = "Digests of the archive";

    public Contents {
        files = new TreeMap<>(files);
        files.putIfAbsent(README, readme());
    }

    /** Has to be the last thing in the report, where {@link PrintedDigests} looks for it. */
    public List<Block> digests() {
        return List.of(
                new Heading(3, HEADING),
                Paragraph.of(
                        "The archive that was made at filing holds these files, with these SHA-256 digests. “interlab verify” checks an archive against them, and computes every figure again."),
                new Facts(files.entrySet().stream()
                        .map(file -> new Facts.Fact(file.getKey(), Digests.of(file.getValue())))
                        .toList()));
    }

    public byte[] pack(byte[] report) {
        Map<String, byte[]> all = new TreeMap<>(files);
        all.put(REPORT, report);

        all.put(MANIFEST, ArchiveJson.write(Manifest.of(all)));
        return Zips.pack(all);
    }

    private static byte[] readme() {
        try (InputStream in = Objects.requireNonNull(Contents.class.getResourceAsStream("/archive/README.txt"))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
