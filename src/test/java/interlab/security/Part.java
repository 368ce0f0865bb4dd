package interlab.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import interlab.platform.Digests;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.xml.sax.SAXException;

/** A piece of a reply: its source, and the text that a program shows of it. */
record Part(Format format, String source, String text) {
    enum Format {
        HEADERS,
        PAGE,
        JSON,
        CSV,
        PDF,
        XLSX,
        DOCX,
        MAIL_HEADERS,
        MAIL,
        OTHER
    }

    /** Several roles get the same report, and reading a PDF is slow. */
    private static final Map<String, Part> PDFS = new ConcurrentHashMap<>();

    Part(Format format, String text) {
        this(format, text, text);
    }

    boolean holds(String word) {
        return source.contains(word) || text.contains(word);
    }

    /** In any case of letters, as an address or a heading may change it. */
    Set<Marker> markers() {
        String all = (source + "\n" + text).toLowerCase(Locale.ROOT);
        return Stream.of(Marker.values())
                .filter(marker -> all.contains(marker.word.toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
    }

    /** An archive gives the parts of every file in it. */
    static List<Part> ofFile(String name, byte[] content) {
        try {
            return switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "pdf" -> List.of(pdf(content));
                case "xlsx" -> office(Format.XLSX, content);
                case "docx" -> office(Format.DOCX, content);
                case "zip" ->
                    unzip(content).entrySet().stream()
                            .flatMap(file -> Stream.concat(
                                    Stream.of(new Part(Format.OTHER, file.getKey())),
                                    ofFile(file.getKey(), file.getValue()).stream()))
                            .toList();
                case "csv" -> List.of(new Part(Format.CSV, new String(content, UTF_8)));
                case "json" -> List.of(json(new String(content, UTF_8)));
                default -> List.of(new Part(Format.OTHER, new String(content, UTF_8)));
            };
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(name + " cannot be read", e);
        }
    }

    static Part json(String source) {
        try {
            return new Part(Format.JSON, source, strings(new JsonMapper().readTree(source)));
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + source, e);
        }
    }

    private static String strings(JsonNode node) {
        return node.isValueNode()
                ? node.asText()
                : StreamSupport.stream(node.spliterator(), false)
                        .map(Part::strings)
                        .collect(Collectors.joining("\n"));
    }

    /** Its source is the strings outside the pages, such as the author and the bookmarks. */
    private static Part pdf(byte[] content) throws IOException {
        String digest = Digests.of(content);
        Part known = PDFS.get(digest);
        if (known != null) {
            return known;
        }
        try (PDDocument document = Loader.loadPDF(content)) {
            String strings = List.copyOf(document.getDocument().getXrefTable().keySet()).stream()
                    .map(key -> document.getDocument().getObjectFromPool(key).getObject())
                    .filter(COSDictionary.class::isInstance)
                    .flatMap(object -> ((COSDictionary) object).getValues().stream())
                    .filter(COSString.class::isInstance)
                    .map(string -> ((COSString) string).getString())
                    .collect(Collectors.joining("\n"));
            // Without white space, since a narrow column breaks even a word.
            Part read = new Part(
                    Format.PDF, strings, new PDFTextStripper().getText(document).replaceAll("[\\s\\u00a0]+", ""));
            PDFS.put(digest, read);
            return read;
        }
    }

    /** The parser is strict, so text that broke the XML would fail here. */
    private static List<Part> office(Format format, byte[] content)
            throws IOException, SAXException, ParserConfigurationException {
        List<Part> parts = new ArrayList<>();
        for (byte[] xml : unzip(content).values()) {
            String text = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml))
                    .getDocumentElement()
                    .getTextContent();
            parts.add(new Part(format, new String(xml, UTF_8), text));
        }
        return parts;
    }

    private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }
}
