package interlab.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Workbooks put together from their XML, for what POI would not write. */
final class Archives {
    private Archives() {}

    static byte[] sheet(String rows) {
        return sheet(rows, 1);
    }

    /** The least that a program can write, with the rows repeated. */
    static byte[] sheet(String rows, int times) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            put(zip, "xl/workbook.xml", "<workbook xmlns:r='r'><sheet name='Data' r:id='1'/></workbook>");
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationship Id='1' Target='/xl/sheet.xml'/>");
            put(zip, "xl/sheet.xml", "<worksheet><sheetData>");
            byte[] repeated = rows.getBytes(UTF_8);
            for (int i = 0; i < times; i++) {
                zip.write(repeated);
            }
            zip.write("</sheetData></worksheet>".getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                put(zip, part.getKey(), part.getValue());
            }
        }
        return out.toByteArray();
    }

    static Map<String, String> unzip(byte[] archive) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return parts;
    }

    private static void put(ZipOutputStream zip, String name, String content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content.getBytes(UTF_8));
    }
}
