package interlab.documents;

import java.util.List;

/** A sticker for a test unit: its code in large type and as a barcode, with a few short lines. */
public record Label(String code, List<String> lines) {}
