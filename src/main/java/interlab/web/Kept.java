package interlab.web;

import interlab.forms.Form;
import interlab.forms.Problem;
import interlab.platform.Digests;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries a refused form's input and problems over the redirect back to its page, where the field tags read them. */
@Named
@RequestScoped
public class Kept {
    private static final Duration LIFE = Duration.ofDays(1);
    private static final KeptForm.Content NOTHING = new KeptForm.Content(Map.of(), List.of());

    private final Browser browser;
    private final Clock clock;
    private KeptForm.@Nullable Content content;

    Kept(Browser browser, Clock clock) {
        this.browser = browser;
        this.clock = clock;
    }

    /** Stores the posted form and returns the address of its page, or nothing if the form did not name one. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Optional<String> keep(List<Problem> problems) {
        Form form = PostedForms.current();
        if (!form.checked("_page")) {
            return Optional.empty();
        }
        Map<String, String> values = new LinkedHashMap<>(form.values());
        values.keySet()
                .removeIf(field ->
                        field.startsWith("_") || field.toLowerCase(Locale.ROOT).contains("password"));
        KeptForm.delete("keptAt < ?1", clock.instant().minus(LIFE));
        KeptForm kept = new KeptForm(browserHash(), new KeptForm.Content(values, problems), clock.instant());
        kept.persist();
        String page = Browser.local(form.raw("_page"));
        return Optional.of(page + (page.contains("?") ? "&" : "?") + "kept=" + kept.id());
    }

    public List<Problem> problems() {
        return content().problems();
    }

    public String problem(String field) {
        return problems().stream()
                .filter(problem -> problem.field().equals(field))
                .map(Problem::message)
                .collect(Collectors.joining(" "));
    }

    public boolean has(String field) {
        return content().values().containsKey(field) || !problem(field).isEmpty();
    }

    public String value(String field, @Nullable Object stored) {
        return content().values().getOrDefault(field, Objects.toString(stored, ""));
    }

    /** A browser omits a cleared box, so each box has a hidden twin that tells whether its form was the one sent. */
    public boolean checked(String field, boolean stored) {
        return has(field + ".shown") ? content().values().containsKey(field) : stored;
    }

    /** The text typed, for when the refusal is not about a field and the form itself may be gone from the page. */
    public List<String> typed() {
        if (problems().stream().noneMatch(problem -> problem.field().isEmpty())) {
            return List.of();
        }
        return content().values().values().stream()
                .filter(value -> value.contains(" "))
                .toList();
    }

    private KeptForm.Content content() {
        if (content == null) {
            content = browser.query("kept")
                    .flatMap(id -> KeptForm.of(id, browserHash()))
                    .orElse(NOTHING);
        }
        return content;
    }

    private String browserHash() {
        return Digests.of(browser.cookie("interlab_csrf").orElseGet(Digests::newSecret));
    }
}
