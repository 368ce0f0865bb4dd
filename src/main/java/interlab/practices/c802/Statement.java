package interlab.practices.c802;

import interlab.practices.StatementForm;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The form that was chosen, applied to the data.
 *
 * @param bands none when the choice itself is faulty
 * @param obstacles why the form does not fit
 */
record Statement(String key, List<Band> bands, List<String> obstacles) {
    static Statement of(Study study) {
        StatementForm chosen = study.property().setting().form();
        if (chosen.key().equals(StatementForm.GROUPS)) {
            return grouped(study, chosen);
        }
        List<Material> materials = study.measured();
        Optional<Form> form = chosen.key().isEmpty() ? Optional.of(Form.steadier(materials)) : Form.byKey(chosen.key());
        return form.map(one -> new Statement(
                        one.key,
                        List.of(new Band(one, null, null, materials)),
                        one.misfit(materials).stream().toList()))
                .orElseGet(() -> faulty(
                        chosen,
                        "The practice has no form of statement called “" + chosen.key() + "”. Choose the form again."));
    }

    private static Statement grouped(Study study, StatementForm chosen) {
        List<BigDecimal> boundaries = chosen.boundaries();
        if (boundaries.isEmpty()) {
            return faulty(chosen, "Separate groups need a boundary. Give the level at which they part.");
        }
        if (IntStream.range(1, boundaries.size())
                .anyMatch(i -> boundaries.get(i).compareTo(boundaries.get(i - 1)) <= 0)) {
            return faulty(chosen, "The boundaries between the groups do not rise. Give each once, from low to high.");
        }
        List<Form> forms = chosen.groups().stream()
                .flatMap(key -> Form.byKey(key).stream())
                .filter(form -> !form.maximum())
                .toList();
        if (forms.size() != boundaries.size() + 1
                || forms.size() != chosen.groups().size()) {
            return faulty(
                    chosen,
                    "Each of the " + (boundaries.size() + 1)
                            + " groups needs one form. Choose a constant standard deviation or a constant coefficient of variation for each.");
        }
        List<Band> bands = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            Band band = Band.within(
                    forms.get(i),
                    i == 0 ? null : boundaries.get(i - 1),
                    i == boundaries.size() ? null : boundaries.get(i),
                    study.measured());
            if (band.materials().isEmpty()) {
                obstacles.add("No material’s average falls in the group “" + band.title(study)
                        + "”. Move or remove a boundary.");
            }
            band.form().misfit(band.materials()).ifPresent(obstacles::add);
            bands.add(band);
        }
        return new Statement(chosen.key(), List.copyOf(bands), List.copyOf(obstacles));
    }

    private static Statement faulty(StatementForm chosen, String reason) {
        return new Statement(chosen.key(), List.of(), List.of(reason));
    }
}
