package interlab.cli.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** The configured address that links in mail begin with. */
public final class PublicUrl {
    private PublicUrl() {}

    /** The address without a trailing slash, or nothing when a path cannot be appended to it. */
    public static Optional<String> parse(String text) {
        try {
            URI uri = new URI(text.strip().replaceAll("/+$", ""));
            boolean usable = ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getUserInfo() == null
                    && uri.getPath().isEmpty()
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
            return usable ? Optional.of(uri.toString()) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
