package interlab.practices.c802;

import static interlab.practices.e691.Studies.example;
import static interlab.practices.e691.Studies.excluding;

import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Data for the tests, and ways to read what comes back. */
final class Examples {
    private Examples() {}

    /** Without the five cells that X1.3.4 removes. */
    static List<Datum> screenedCement() {
        return excluding(
                example("cement"),
                result -> result.laboratory().equals(result.material().equals("D") ? "9" : "2"));
    }

    static PropertyAnalysis analyze(List<Datum> results) {
        return analyze(results, 1, StatementForm.SUGGESTED);
    }

    static PropertyAnalysis analyze(List<Datum> results, int determinations, StatementForm form) {
        Setting setting = new Setting(0, determinations, Map.of(), Map.of(), false, form);
        return new C802()
                .analyze(new PropertyData("Strength", "psi", 0, results, Map.of("A", new BigDecimal("3000")), setting));
    }

    static StatementForm form(String key) {
        return new StatementForm(key, List.of(), List.of());
    }

    static StatementForm groupsAt(String boundary) {
        return new StatementForm(
                StatementForm.GROUPS, List.of(new BigDecimal(boundary)), List.of("constant-cv", "constant-sd"));
    }

    static Map<?, ?> material(PropertyAnalysis analysis, String name) {
        return named(analysis.figures(), "materials", name);
    }

    /** An object's first entry names it. */
    static Map<?, ?> named(Map<?, ?> parent, String list, String name) {
        return ((List<?>) Objects.requireNonNull(parent.get(list)))
                .stream()
                        .<Map<?, ?>>map(item -> (Map<?, ?>) item)
                        .filter(item -> name.equals(item.values().iterator().next()))
                        .findFirst()
                        .orElseThrow();
    }

    static double number(Map<?, ?> figures, String name) {
        return ((Number) Objects.requireNonNull(figures.get(name))).doubleValue();
    }
}
