package interlab.web;

import interlab.documents.Block;
import interlab.documents.pdf.PdfDocument;
import interlab.platform.Json;
import interlab.platform.Words;
import interlab.practices.Finding;
import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What templates may ask of any value. */
@TemplateExtension
final class Formats {
    private Formats() {}

    static String kind(Block block) {
        return block.getClass().getSimpleName();
    }

    /** For a data attribute, where Qute escapes it. It does not escape script context. */
    static String json(Block chart) {
        return Json.write(chart);
    }

    static String spelled(LocalDate date) {
        return Words.date(date);
    }

    static String brief(LocalDate date) {
        return DateTimeFormatter.ofPattern("MMM d", Locale.US).format(date);
    }

    static String utc(Instant instant) {
        return Words.time(instant, ZoneId.of("UTC"));
    }

    static String of(Integer number, String noun) {
        return Words.count(number, noun);
    }

    static boolean gt(Integer number, Integer other) {
        return number > other;
    }

    static boolean unprintable(String text) {
        return !PdfDocument.canPrint(text);
    }

    static String inUrl(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    @TemplateExtension(namespace = "rule")
    static String sixLaboratories() {
        return Finding.SIX_LABORATORIES;
    }
}
