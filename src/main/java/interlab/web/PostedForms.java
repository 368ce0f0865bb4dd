package interlab.web;

import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Gives a resource method its {@code @Context Form}. */
@Singleton
final class PostedForms {
    @Produces
    @Unremovable
    static Form current() {
        FormData data = CurrentRequestManager.get().getFormData();
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, FormValue> files = new HashMap<>();
        if (data != null) {
            for (String field : data) {
                FormValue value = data.getFirst(field);
                if (value.isFileItem()) {
                    files.put(field, value);
                } else {
                    values.put(field, value.getValue());
                }
            }
        }
        return new Form(values, field -> Optional.ofNullable(files.get(field)).flatMap(file -> upload(field, file)));
    }

    private static Optional<Upload> upload(String field, FormValue file) {
        String sent = Objects.requireNonNullElse(file.getFileName(), "");
        String name =
                sent.replaceAll("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", "").strip();
        if (name.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = file.getFileItem().getInputStream()) {
            byte[] content = in.readNBytes(Upload.MAX_BYTES + 1);
            if (content.length > Upload.MAX_BYTES) {
                throw new Refusal(field, name + " is larger than 20 MB. Choose a smaller file.");
            }
            return Optional.of(new Upload(name, content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
