package interlab.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.web.ProblemDetails;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a body without guessing: a misspelled or doubled field would otherwise lose a result unnoticed. */
final class StrictJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .withCoercionConfigDefaults(coercion -> Arrays.stream(CoercionInputShape.values())
                    .forEach(shape -> coercion.setCoercion(shape, CoercionAction.Fail)))
            .build();

    private StrictJson() {}

    static <T> T read(byte[] body, Class<T> type) {
        if (body.length > Upload.MAX_BYTES) {
            throw ProblemDetails.failure(413, "The body is larger than 20 MB. Send the results in parts.");
        }
        JsonNode tree = parse(body);
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (UnrecognizedPropertyException e) {
            String known = e.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            throw new Refusal(path(e), "There is no field “" + e.getPropertyName() + "”. Use one of: " + known + ".");
        } catch (MismatchedInputException e) {
            throw new Refusal(path(e), "Send " + path(e) + " as " + expected(e.getTargetType()) + ".");
        } catch (JsonMappingException e) {
            throw new Refusal(
                    path(e), "The value of " + path(e) + " is out of range. Check it against the list of units.");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode parse(byte[] body) {
        String remedy = " Send one object in UTF-8, with each field once.";
        try {
            JsonNode tree = MAPPER.readTree(body);
            if (!tree.isObject()) {
                throw ProblemDetails.failure(400, "The body is not a JSON object." + remedy);
            }
            return tree;
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw ProblemDetails.failure(400, "The body cannot be read as JSON" + place + "." + remedy);
        }
    }

    /** RFC 6901, in the form for a fragment. */
    private static String path(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null
                        ? Integer.toString(step.getIndex())
                        : URLEncoder.encode(step.getFieldName(), StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("%7E", "~0")
                                .replace("%2F", "~1"))
                .collect(Collectors.joining("/"));
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == String.class) {
            return "a string, in quotes, so that it is kept as written";
        }
        if (type == Integer.class) {
            return "a whole number";
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        return type != null && Collection.class.isAssignableFrom(type) ? "an array" : "an object";
    }
}
