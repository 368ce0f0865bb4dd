package interlab.sheets.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Bytes to text: by the byte-order mark, else UTF-16 by its zeros, else UTF-8 if that fits, else Windows-1252. */
final class TextDecoding {
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|head|meta)");
    private static final char END_OF_FILE = 0x1A;
    private static final int SAMPLE = 4096;

    private TextDecoding() {}

    /** @param otherwise what the file is, should it not be text */
    static String decode(byte[] bytes, String otherwise) {
        String text = characters(bytes);
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(0, end);
        if (text.chars().limit(SAMPLE).anyMatch(c -> c < '\b') || text.indexOf(0) >= 0) {
            throw UnreadableFileException.notASheet(otherwise);
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw UnreadableFileException.otherFormat("a web page or XML");
        }
        return text;
    }

    private static String characters(byte[] bytes) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(new ByteArrayInputStream(bytes))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            ByteOrderMark mark = in.getBOM();
            return mark == null
                    ? unmarked(bytes)
                    : new String(bytes, mark.length(), bytes.length - mark.length(), mark.getCharsetName());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String unmarked(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 4) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return utf8OrWindows(bytes);
    }

    /** A UTF-8 file into which someone pasted one legacy character should keep its other names intact. */
    private static String utf8OrWindows(byte[] bytes) {
        String windows = new String(bytes, Charset.forName("windows-1252"));
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int stray = 0;
        for (; utf8.decode(in, out, true).isError(); stray++) {
            out.put(windows.charAt(in.position()));
            in.get();
        }
        int joined = bytes.length - out.position();
        return joined >= stray ? out.flip().toString() : windows;
    }
}
