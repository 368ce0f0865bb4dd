package interlab.files;

import interlab.forms.Upload;
import interlab.platform.Digests;
import java.util.Locale;
import java.util.UUID;

/** Names a stored file, so that lists and digests need not load its content. */
public record FileReference(UUID id, String name, int size, String sha256) {
    public static FileReference store(Upload upload) {
        UUID id = UUID.randomUUID();
        new StoredFile(id, upload.content()).persist();
        return new FileReference(id, upload.name(), upload.content().length, Digests.of(upload.content()));
    }

    public byte[] content() {
        return StoredFile.<StoredFile>findById(id).content();
    }

    public String readableSize() {
        return size < 1_000_000 ? Math.max(1, size / 1000) + " kB" : String.format(Locale.US, "%.1f MB", size / 1e6);
    }
}
