package interlab.security;

import static interlab.security.Hostile.BREAKOUT;
import static interlab.security.Hostile.EXPRESSION;
import static interlab.security.Hostile.FORMULA;
import static interlab.security.Hostile.HEADER;
import static interlab.security.Hostile.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.security.Part.Format;
import interlab.security.Reply.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextStaysTextIT {
    private static Harvest harvest;

    @BeforeAll
    static void crawl() throws Exception {
        harvest = Harvest.shared();
    }

    /** Wherever the markup shows, the quotes and the expression after it are as they were typed. */
    private static void assertShownAsTyped(String where, Stream<String> texts) {
        String typed = (MARKUP + BREAKOUT + EXPRESSION).replace(" ", "");
        List<String> shown = texts.map(text -> text.replaceAll("\\s", "")).toList();
        assertThat(shown.stream().filter(text -> text.contains(typed)).count())
                .as(where)
                .isPositive();
        Pattern altered = Pattern.compile("&(lt|gt|quot|amp|#\\d+);|data-planted>14|(?<!<script>)planted\\(\\)");
        assertThat(shown.stream()
                        .flatMap(text -> altered.matcher(text)
                                .results()
                                .map(match -> text.substring(Math.max(0, match.start() - 60), match.end()))))
                .as(where)
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"PAGE", "JSON", "PDF", "XLSX", "DOCX", "MAIL_HEADERS", "MAIL"})
    void textIsShownAsItWasTyped(Format format) {
        assertShownAsTyped(format.name(), harvest.parts(format).map(Part::text));
    }

    @Test
    void noPageGainsAnElementOrHasInlineCode() {
        assertThat(harvest.parts(Format.PAGE)
                        .flatMap(page -> Jsoup.parse(page.source())
                                .select(
                                        "[data-planted], script:not([src^=/]), style, [style], [^on], [href^=javascript]")
                                .stream())
                        .map(Element::outerHtml))
                .isEmpty();
    }

    @Test
    void chartsGetTheirTextAsData() {
        assertShownAsTyped(
                "charts",
                harvest.parts(Format.PAGE)
                        .filter(page -> page.source().contains("data-chart"))
                        .flatMap(page ->
                                Jsoup.parse(page.source()).select("[data-chart]").eachAttr("data-chart").stream())
                        .map(chart -> Part.json(chart).text()));
    }

    @Test
    void noWorkbookGainsAFormula() {
        assertThat(harvest.parts(Format.XLSX).map(Part::text)).anyMatch(text -> text.contains(FORMULA));
        assertThat(harvest.parts(Format.XLSX)
                        .flatMap(part -> Jsoup.parse(part.source(), Parser.xmlParser())
                                .select("f, formula, formula1, formula2, definedName")
                                .eachText()
                                .stream()))
                .noneMatch(formula -> formula.contains("cmd("));
    }

    @Test
    void noCsvFieldStartsAFormula() throws IOException {
        List<String> fields = new ArrayList<>();
        for (Part file : harvest.parts(Format.CSV).toList()) {
            try (CSVParser rows = CSVParser.parse(file.text().replace("\ufeff", ""), CSVFormat.RFC4180)) {
                rows.stream().flatMap(CSVRecord::stream).forEach(fields::add);
            }
        }
        assertThat(fields.stream().filter(field -> field.strip().startsWith("=")))
                .isEmpty();
        assertThat(fields).anyMatch(field -> field.startsWith("'" + FORMULA));
        assertShownAsTyped("CSV", fields.stream());
    }

    @Test
    void aLineBreakStartsNoHeader() {
        assertThat(harvest.parts(Format.MAIL_HEADERS))
                .anyMatch(headers -> headers.text().contains(HEADER))
                .allSatisfy(headers -> assertThat(headers.source())
                        .doesNotContainPattern("(?im)^" + HEADER)
                        .containsPattern("(?im)^Content-Type: text/plain"));
        assertThat(harvest.of(Kind.DOWNLOAD))
                .anyMatch(reply -> reply.header("Content-Disposition").contains(HEADER));
        assertThat(harvest.replies().stream()
                        .filter(reply -> !reply.header(HEADER).isEmpty()))
                .isEmpty();
    }

    @Test
    void everyReplyCarriesTheStrictPolicy() {
        assertThat(harvest.replies().stream()
                        .filter(reply -> reply.kind() != Kind.MAIL)
                        .map(reply ->
                                reply.header("Content-Security-Policy") + "; " + reply.header("X-Content-Type-Options"))
                        .distinct())
                .containsExactly("default-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none';"
                        + " object-src 'none'; nosniff");
    }

    @Test
    void everyFileIsADownloadWithAHarmlessName() {
        assertThat(harvest.of(Kind.DOWNLOAD)
                        .map(reply -> reply.header("Content-Disposition"))
                        .distinct())
                .isNotEmpty()
                .allMatch(header -> header.matches("attachment; filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w.%-]+"))
                .noneMatch(header -> header.matches(".*%(0A|0D|2F|5C).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {".html", ".svg"})
    void anAttachedPageIsNeverServedAsOne(String type) {
        assertThat(harvest.replies().stream()
                        .filter(reply -> reply.header("Content-Disposition").endsWith(type)))
                .anyMatch(reply -> reply.viewer().supervises() && reply.holds(MARKUP))
                .allMatch(reply -> reply.header("Content-Type").startsWith("application/octet-stream"));
    }
}
