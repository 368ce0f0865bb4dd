package interlab.documents.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The embedded DejaVu faces, each read when it is first needed. */
enum Typeface {
    SERIF("SerifCondensed"),
    SANS("SansCondensed"),
    BOLD("SansCondensed-Bold"),
    MONO("SansMono"),
    /** Has the most characters, and stands in where another face lacks one. */
    FALLBACK("Sans");

    private static final Map<Typeface, BaseFont> LOADED = new ConcurrentHashMap<>();

    private final String file;

    Typeface(String name) {
        file = "DejaVu" + name + ".ttf";
    }

    BaseFont font() {
        return LOADED.computeIfAbsent(this, Typeface::load);
    }

    /** The first face, starting with this one, that can print the character. */
    Optional<Typeface> having(int codePoint) {
        if (font().charExists(codePoint)) {
            return Optional.of(this);
        }
        return Stream.of(SANS, FALLBACK, SERIF, MONO)
                .filter(face -> face.font().charExists(codePoint))
                .findFirst();
    }

    /** How far the character moves the pen, as a fraction of the type size. */
    double advance(int codePoint) {
        return font().getWidth(Character.toString(codePoint)) / 1000.0;
    }

    private BaseFont load() {
        String path = "/net/sf/jasperreports/fonts/dejavu/" + file;
        try (InputStream stream = Objects.requireNonNull(Typeface.class.getResourceAsStream(path), path)) {
            return BaseFont.createFont(
                    file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, stream.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
