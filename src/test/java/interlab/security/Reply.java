package interlab.security;

import interlab.security.Part.Format;
import interlab.testing.Mailbox.Letter;
import interlab.testing.Screen;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** One page, download, API reply or mail, as it reached someone. */
record Reply(
        Stage stage,
        Viewer viewer,
        Kind kind,
        String address,
        int status,
        HttpHeaders headers,
        List<Part> parts,
        List<String> links) {
    enum Kind {
        PAGE,
        DOWNLOAD,
        API,
        MAIL
    }

    static Reply of(Stage stage, Viewer viewer, String address, Screen screen) {
        HttpHeaders headers = screen.response().headers();
        List<Part> parts =
                new ArrayList<>(List.of(new Part(Format.HEADERS, headers.map().toString())));
        List<String> links = List.of();
        Kind kind = Kind.DOWNLOAD;
        if (address.startsWith("/api/")) {
            kind = Kind.API;
            parts.add(Part.json(screen.source()));
        } else if (screen.isPage()) {
            kind = Kind.PAGE;
            Element html = screen.html();
            // Most replies are the same few refusals, and all are kept.
            parts.add(
                    new Part(Format.PAGE, screen.source().intern(), html.text().intern()));
            links = html.select("a[href]").eachAttr("href").stream()
                    .map(link -> link.startsWith("?") ? screen.path() + link : link)
                    .toList();
        } else {
            parts.addAll(Part.ofFile(screen.header("Content-Disposition"), screen.bytes()));
        }
        return new Reply(stage, viewer, kind, address, screen.status(), headers, parts, links);
    }

    static Reply of(Stage stage, Viewer viewer, Letter letter) {
        return new Reply(
                stage,
                viewer,
                Kind.MAIL,
                "mail “" + letter.subject() + "”",
                200,
                HttpHeaders.of(Map.of(), (name, value) -> true),
                List.of(
                        new Part(Format.MAIL_HEADERS, letter.headers(), letter.subject()),
                        new Part(Format.MAIL, letter.text())),
                List.of());
    }

    boolean holds(String word) {
        return parts.stream().anyMatch(part -> part.holds(word));
    }

    String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    @Override
    public String toString() {
        return viewer + " in " + stage + " at " + address;
    }
}
