package interlab.web;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** A file that is always saved, never shown as a page. */
public final class Download {
    private static final Map<String, String> TYPES = Map.of(
            "pdf", "application/pdf",
            "csv", "text/csv;charset=UTF-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private Download() {}

    public static Response of(String name, byte[] content) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String plain = name.replaceAll("[^A-Za-z0-9._-]+", "-");
        // A laboratory's name may hold a slash, which a program that saves the file could take for a folder.
        String encoded = URLEncoder.encode(name.replaceAll("[/\\\\]", "-"), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return Response.ok(content, TYPES.getOrDefault(extension, "application/octet-stream"))
                .header("Content-Disposition", "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded)
                .build();
    }
}
