package interlab.cli.analyze;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes figures as indented JSON, without the start-up time of an object mapper or the memory of one long text. */
final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private static final Map<String, SerializedString> NAMES = new ConcurrentHashMap<>();
    private static final int PARTS_AT_ONCE = 16;

    /** An array in the outermost object, whose elements are computed on all cores and a few at a time. */
    record Parts(List<Supplier<Map<String, @Nullable Object>>> parts) {}

    /** Loaded only for figures that hold a record. */
    private static final class Records {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    private JsonOutput() {}

    static void print(Map<String, @Nullable Object> figures, PrintWriter out) {
        write(figures, "", out);
        out.println();
    }

    private static void write(Map<String, @Nullable Object> figures, String margin, Writer out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n" + margin)));
            write(figures, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : object.entrySet()) {
                json.writeFieldName(NAMES.computeIfAbsent(field.getKey().toString(), SerializedString::new));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> array) {
            json.writeStartArray();
            for (Object element : array) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Parts array) {
            write(array.parts(), json);
        } else if (value instanceof Record record) {
            Records.MAPPER.writeValue(json, record);
        } else {
            json.writeObject(value);
        }
    }

    private static void write(List<Supplier<Map<String, @Nullable Object>>> parts, JsonGenerator json)
            throws IOException {
        json.writeStartArray();
        int cores = Math.min(PARTS_AT_ONCE, Runtime.getRuntime().availableProcessors());
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        try {
            Queue<CompletableFuture<char[]>> ahead = new ArrayDeque<>();
            for (int next = 0; next < parts.size() || !ahead.isEmpty(); ) {
                while (next < parts.size() && ahead.size() < PARTS_AT_ONCE) {
                    Supplier<Map<String, @Nullable Object>> part = parts.get(next++);
                    ahead.add(CompletableFuture.supplyAsync(() -> text(part), pool));
                }
                char[] text = ahead.remove().join();
                json.writeRawValue(text, 0, text.length);
            }
        } finally {
            pool.shutdownNow();
        }
        json.writeEndArray();
    }

    private static char[] text(Supplier<Map<String, @Nullable Object>> part) {
        CharArrayWriter text = new CharArrayWriter(1 << 18);
        write(part.get(), "  ", text);
        return text.toCharArray();
    }
}
