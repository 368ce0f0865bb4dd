package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** What a {@link Client} got back: a page, whose links and forms can be used, or a file. */
public record Screen(Client client, HttpResponse<byte[]> response) {

    public int status() {
        return response.statusCode();
    }

    public String path() {
        return response.uri().getPath();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public boolean isPage() {
        return header("Content-Type").startsWith("text/html");
    }

    public String source() {
        return new String(bytes(), UTF_8);
    }

    public Element html() {
        return Jsoup.parse(source(), response.uri().toString());
    }

    /** What a reader sees in the page's content or in a PDF, on one line. */
    public String text() {
        return isPage()
                ? html().select("main").text()
                : header("Content-Type").contains("pdf") ? pdfText(bytes()) : source();
    }

    public static String pdfText(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("[\\s\\u00a0]+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String problems() {
        return html().select(".problems li").text();
    }

    public String value(String field) {
        return one(html(), "[name=" + field + "]").val();
    }

    public Screen ok() {
        assertThat(status()).as("%s: %s", path(), isPage() ? text() : "").isEqualTo(200);
        assertThat(isPage() ? problems() : "").as(path()).isEmpty();
        return this;
    }

    public Screen follow(String words) {
        return client.get(link(words));
    }

    public String link(String words) {
        return html().select("main a[href]").stream()
                .filter(link ->
                        link.text().contains(words) || link.attr("aria-label").contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No link “" + words + "” in: " + text()))
                .attr("href");
    }

    /** Fills in the form that has this button, and presses it. A null clears a check box. */
    public Screen press(String button, Object... namesAndValues) {
        Element pressed = html().select("form button").stream()
                .filter(each ->
                        each.text().equals(button) || each.attr("aria-label").equals(button))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button “" + button + "” in: " + text()));
        assertThat(pressed.hasAttr("disabled"))
                .as("“%s” is disabled in: %s", button, text())
                .isFalse();
        FormElement form = (FormElement) pressed.closest("form");
        Map<String, Object> fields = new LinkedHashMap<>();
        form.formData().stream()
                .filter(field -> form.selectFirst("button[name='" + field.key() + "']") == null)
                .forEach(field -> fields.put(field.key(), field.value()));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String name = one(form, "[name='" + namesAndValues[i] + "']").attr("name");
            Object value = namesAndValues[i + 1];
            fields.compute(name, (key, old) -> value);
        }
        if (pressed.hasAttr("name")) {
            fields.put(pressed.attr("name"), pressed.val());
        }
        String action = pressed.hasAttr("formaction") ? pressed.attr("formaction") : form.attr("action");
        return client.post(action.isEmpty() ? path() : action, fields);
    }

    private Element one(Element within, String selector) {
        Element found = within.selectFirst(selector);
        assertThat(found).as("%s in: %s", selector, text()).isNotNull();
        return found;
    }
}
