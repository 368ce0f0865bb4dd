package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;

/** Everything in a study that one person can reach by following links. */
public record Crawl(List<Screen> screens) {

    public static Crawl of(Client client, String study) {
        Set<String> seen = new HashSet<>(Set.of(study));
        Queue<String> waiting = new ArrayDeque<>(seen);
        List<Screen> screens = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Screen screen = client.get(waiting.remove()).ok();
            screens.add(screen);
            if (screen.isPage()) {
                assertThat(screen.source())
                        .as(screen.path())
                        .doesNotContain("Optional[", "NOT_FOUND", ">null<", "\"null\"");
                screen.html().select("a[href]").eachAttr("href").stream()
                        .filter(link -> link.startsWith(study + "/"))
                        .filter(seen::add)
                        .forEach(waiting::add);
            }
        }
        return new Crawl(screens);
    }

    /** Addresses, headers, markup, the text of PDFs and the insides of workbooks. */
    public String everything() {
        return screens.stream().map(Crawl::content).collect(Collectors.joining("\n"));
    }

    public static String content(Screen screen) {
        String body = screen.header("Content-Type").contains("spreadsheet")
                ? unzipped(screen.bytes())
                : screen.isPage() ? screen.source() : screen.text();
        return screen.path() + screen.response().headers().map() + body;
    }

    private static String unzipped(byte[] archive) {
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
