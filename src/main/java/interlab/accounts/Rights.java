package interlab.accounts;

import interlab.forms.Form;
import interlab.platform.Digests;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an administrator grants. None of it opens a study. */
public record Rights(boolean active, boolean administrator, boolean mayCreateStudies, boolean mayAdvise) {
    public static Rights read(Form form) {
        return new Rights(
                !form.checked("suspended"),
                form.checked("administrator"),
                form.checked("creates"),
                form.checked("advises"));
    }

    public boolean suspended() {
        return !active;
    }

    public String summary() {
        if (!active) {
            return "suspended";
        }
        String granted = Stream.of(
                        administrator ? "administrator" : "",
                        mayCreateStudies ? "may create studies" : "",
                        mayAdvise ? "may be a Results Advisor" : "")
                .filter(right -> !right.isEmpty())
                .collect(Collectors.joining(", "));
        return granted.isEmpty() ? "takes part by invitation" : granted;
    }

    public String stamp() {
        return Digests.ofJson(this);
    }
}
