package interlab.archive;

import interlab.platform.Digests;
import java.util.Map;
import java.util.TreeMap;

/** Each file's SHA-256 digest, by name. */
record Manifest(int format, Map<String, String> files) {
    static final int FORMAT = 1;

    static Manifest of(Map<String, byte[]> files) {
        Map<String, String> digests = new TreeMap<>();
        files.forEach((name, content) -> digests.put(name, Digests.of(content)));
        return new Manifest(FORMAT, digests);
    }
}
