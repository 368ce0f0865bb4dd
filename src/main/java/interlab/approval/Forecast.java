package interlab.approval;

import interlab.design.Design;
import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.forms.Form;
import interlab.forms.Problem;
import interlab.forms.Refusal;
import interlab.practices.DesignOutline;
import interlab.practices.Planner;
import interlab.practices.Planner.Size;
import interlab.study.Study;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The planner on a page: how wide the intervals will be for the design, or for numbers that someone is trying. It is
 * advice, and no part of what the advisor approves.
 */
public record Forecast(List<Block> blocks, List<Field> fields, boolean tried) {
    private static final int FEWEST_LABORATORIES = 2;
    private static final int MOST_LABORATORIES = 200;
    private static final int MOST_REPLICATES = 30;
    private static final int MOST_MATERIALS = 200;
    private static final BigDecimal LARGEST_RATIO = BigDecimal.valueOf(100);
    private static final String LABORATORIES = "tryLaboratories";
    private static final String REPLICATES = "tryReplicates";
    private static final String MATERIALS = "tryMaterials";
    private static final String RATIO = "tryRatio";

    /**
     * One number that can be tried.
     *
     * @param value as typed, or else the design's
     * @param problem empty when there is none
     */
    public record Field(String name, String label, String value, String problem) {
        public String mode() {
            return name.equals(RATIO) ? "decimal" : "numeric";
        }
    }

    public boolean asksRatio() {
        return fields.stream().anyMatch(field -> field.name().equals(RATIO));
    }

    static Forecast of(Study study, Design design, UriInfo address) {
        Map<String, String> query = new HashMap<>();
        address.getQueryParameters()
                .forEach((name, values) -> values.stream().findFirst().ifPresent(value -> query.put(name, value)));
        DesignOutline outline = DesignCheck.outline(study, design);
        return of(study.practice().planner(outline), outline, new Form(query, field -> Optional.empty()));
    }

    static Forecast of(Planner planner, DesignOutline outline, Form form) {
        int roster = outline.committed() + outline.awaited();
        boolean fewLaboratories = roster < FEWEST_LABORATORIES;
        boolean fewMaterials = planner.pooled() && outline.materials() < planner.fewestMaterials();
        Size designed = new Size(
                fewLaboratories ? planner.usual().laboratories() : roster,
                outline.replicates(),
                fewMaterials ? planner.usual().materials() : outline.materials(),
                planner.usual().ratio());

        Size size = designed;
        List<Problem> problems = List.of();
        try {
            size = form.valid(read(form, planner, designed));
        } catch (Refusal refusal) {
            problems = refusal.problems();
        }

        List<Block> blocks =
                new ArrayList<>(List.of(Paragraph.note(basis(outline, designed, fewLaboratories, fewMaterials))));
        Size compared = new Size(designed.laboratories(), designed.replicates(), designed.materials(), size.ratio());
        String own = fewLaboratories || fewMaterials ? "As assumed" : "As designed";
        if (!problems.isEmpty()) {
            blocks.add(
                    Paragraph.warning(
                            "The numbers that you tried cannot be used, so these figures are for the design. Correct the marked field below."));
        }
        if (size.equals(compared)) {
            boolean open = outline.awaited() > 0 && outline.committed() >= FEWEST_LABORATORIES;
            blocks.addAll(planner.outlook(
                    own,
                    size,
                    open
                            ? Map.of(
                                    "Only the " + outline.committed() + " that have accepted",
                                    size.withLaboratories(outline.committed()))
                            : Map.of()));

        } else {
            blocks.addAll(planner.outlook("As tried", size, Map.of(own, compared)));
        }
        return new Forecast(
                blocks, fields(planner, designed, form, problems), !problems.isEmpty() || !size.equals(designed));
    }

    private static String basis(DesignOutline outline, Size designed, boolean fewLaboratories, boolean fewMaterials) {
        return (fewLaboratories
                        ? "Too few laboratories have been invited so far, so " + designed.laboratories()
                                + " are assumed."
                        : "Laboratories in the design: " + outline.committed() + " accepted"
                                + (outline.awaited() > 0
                                        ? ", and " + outline.awaited() + " invited and yet to answer."
                                        : "."))
                + (fewMaterials
                        ? " The design has too few materials so far, so " + designed.materials() + " are assumed."
                        : "");
    }

    private static Size read(Form form, Planner planner, Size designed) {
        return new Size(
                count(
                        form,
                        LABORATORIES,
                        FEWEST_LABORATORIES,
                        MOST_LABORATORIES,
                        "laboratories",
                        designed.laboratories()),
                planner.replicated()
                        ? count(form, REPLICATES, 1, MOST_REPLICATES, "replicates", designed.replicates())
                        : designed.replicates(),
                planner.pooled()
                        ? count(
                                form,
                                MATERIALS,
                                planner.fewestMaterials(),
                                MOST_MATERIALS,
                                "materials",
                                designed.materials())
                        : designed.materials(),
                planner.usesRatio() ? ratio(form, designed.ratio()) : designed.ratio());
    }

    private static int count(Form form, String field, int least, int most, String things, int designed) {
        return untouched(form, field, Integer.toString(designed))
                ? designed
                : form.integer(field, least, most, "the number of " + things);
    }

    private static BigDecimal ratio(Form form, BigDecimal assumed) {
        if (untouched(form, RATIO, assumed.toPlainString())) {
            return assumed;
        }
        String text = form.text(RATIO).replace(',', '.');
        BigDecimal ratio = text.matches("[0-9]{1,3}(\\.[0-9]{0,6})?") ? new BigDecimal(text) : BigDecimal.ZERO;
        if (ratio.compareTo(BigDecimal.ONE) < 0 || ratio.compareTo(LARGEST_RATIO) > 0) {
            form.reject(
                    RATIO,
                    "Enter the ratio as a number from 1 to 100, such as 2.5. Reproducibility is never smaller than repeatability.");
        }
        return ratio;
    }

    /** The design's own number stands even where it is outside what may be tried. */
    private static boolean untouched(Form form, String field, String designed) {
        return form.text(field).isEmpty() || form.text(field).equals(designed);
    }

    private static List<Field> fields(Planner planner, Size designed, Form form, List<Problem> problems) {
        List<Field> fields =
                new ArrayList<>(List.of(field(LABORATORIES, "Laboratories", designed.laboratories(), form, problems)));
        if (planner.replicated()) {
            fields.add(field(REPLICATES, "Replicates", designed.replicates(), form, problems));
        }
        if (planner.pooled()) {
            fields.add(field(MATERIALS, "Materials", designed.materials(), form, problems));
        }
        if (planner.usesRatio()) {
            fields.add(field(RATIO, "Ratio R/r", designed.ratio(), form, problems));
        }
        return fields;
    }

    private static Field field(String name, String label, Number designed, Form form, List<Problem> problems) {
        return new Field(
                name,
                label,
                form.text(name).isEmpty() ? designed.toString() : form.raw(name),
                problems.stream()
                        .filter(problem -> problem.field().equals(name))
                        .map(Problem::message)
                        .findFirst()
                        .orElse(""));
    }
}
